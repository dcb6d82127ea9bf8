// How many generated cases a test tries.
#pragma once

#include <cstdint>

namespace sequoia::tests {

// The build with sanitizers is unoptimised and some forty times slower, so it takes only the first ones.
constexpr std::uint64_t seeds_of(std::uint64_t all) {
#ifdef __SANITIZE_ADDRESS__
  return all / 5;
#else
  return all;
#endif
}

}  // namespace sequoia::tests
