// Dense numbers for lists of numbers, in the order of first mention.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <vector>

namespace sequoia::datatypes {

class Numbering {
 public:
  using List = std::vector<std::uint32_t>;

  std::uint32_t add(const List& list) {
    const auto [entry, is_new] = numbers_.try_emplace(list, size());
    if (is_new) lists_.push_back(list);
    return entry->second;
  }
  std::uint32_t at(const List& list) const { return numbers_.at(list); }
  // The reference outlives further additions.
  const List& operator[](std::uint32_t number) const { return lists_[number]; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(lists_.size()); }

 private:
  absl::flat_hash_map<List, std::uint32_t> numbers_;
  std::deque<List> lists_;
};

}  // namespace sequoia::datatypes
