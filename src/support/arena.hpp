// Storage for many small arrays that die together. What it hands out never moves.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace sequoia {

template <typename T>
class Arena {
 public:
  // The elements are not initialised.
  std::span<T> allocate(std::size_t count) {
    if (count > free_.size()) grow(count);
    const std::span<T> result = free_.first(count);
    free_ = free_.subspan(count);
    return result;
  }

  std::span<T> copy(std::span<const T> values) {
    const std::span<T> result = allocate(values.size());
    std::copy(values.begin(), values.end(), result.begin());
    return result;
  }

 private:
  static constexpr std::size_t first_block_bytes = 1 << 12;
  static constexpr std::size_t most_doublings = 10;

  void grow(std::size_t count) {
    const std::size_t bytes = first_block_bytes << std::min(blocks_.size(), most_doublings);
    const std::size_t size = std::max(count, bytes / sizeof(T));
    blocks_.push_back(std::make_unique_for_overwrite<T[]>(size));
    free_ = {blocks_.back().get(), size};
  }

  std::vector<std::unique_ptr<T[]>> blocks_;
  std::span<T> free_;
};

}  // namespace sequoia
