// Vectors used as sets.
#pragma once

#include <algorithm>
#include <iterator>

namespace sequoia {

template <typename Vector>
void sort_unique(Vector& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <typename Vector, typename Range>
void append(Vector& values, const Range& more) {
  values.insert(values.end(), std::begin(more), std::end(more));
}

// By a linear search.
template <typename Range, typename Value>
bool contains(const Range& values, const Value& value) {
  return std::find(std::begin(values), std::end(values), value) != std::end(values);
}

}  // namespace sequoia
