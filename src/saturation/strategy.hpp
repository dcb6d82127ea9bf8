#pragma once

namespace sequoia::saturation {

// How Succ chooses the core of a successor from K1, the atoms that are certain to hold there.
enum class Strategy {
  hybrid,    // All of K1 until there are too many contexts, and then only the filler.
  eager,     // All of K1.
  cautious,  // The filler of the existential.
  trivial,   // Nothing: all successors share one context.
};

}  // namespace sequoia::saturation
