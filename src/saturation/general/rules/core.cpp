// Core      A is in the core
//          ──────────────────
//                ⊤ → A

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {

void apply_core(Structure& structure, Context& context) {
  for (const Literal atom : context.core) {
    structure.draft({atom});
    structure.conclude(context, Rule::Core);
  }
}

}  // namespace sequoia::saturation::general
