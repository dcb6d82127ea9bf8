// Sizes of sets of values. They saturate: no restriction can ask for more than the largest.
#pragma once

#include <cstdint>

namespace sequoia::datatypes {

using Count = std::uint64_t;

inline constexpr Count countless = UINT64_MAX;

constexpr Count plus(Count left, Count right) { return left > countless - right ? countless : left + right; }

constexpr Count times(Count left, Count right) {
  Count product = 0;
  return __builtin_mul_overflow(left, right, &product) ? countless : product;
}

}  // namespace sequoia::datatypes
