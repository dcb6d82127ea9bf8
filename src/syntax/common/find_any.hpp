// Searching for one of several bytes, which memchr cannot do.
#pragma once

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace sequoia::syntax {

// The first byte that is at most `Highest` or is one of `Letters`. IRIs, strings and comments are most of a file, so
// this looks at sixteen bytes at a time where it can.
template <char Highest, char... Letters>
const char* find_any(const char* at, const char* end) {
#ifdef __SSE2__
  for (; end - at >= 16; at += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
    __m128i found = _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8(Highest)), bytes);
    ((found = _mm_or_si128(found, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(Letters)))), ...);
    if (const int mask = _mm_movemask_epi8(found); mask != 0) return at + __builtin_ctz(mask);
  }
#endif
  while (at != end && static_cast<unsigned char>(*at) > Highest && ((*at != Letters) && ...)) ++at;
  return at;
}

inline const char* find_line_end(const char* at, const char* end) {
  at = find_any<0, '\n', '\r'>(at, end);
  while (at != end && *at == 0) at = find_any<0, '\n', '\r'>(at + 1, end);
  return at;
}

}  // namespace sequoia::syntax
