// Many short lists that can grow, in one arena.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "support/arena.hpp"

namespace sequoia {

// A span that it returned stays readable when its list grows, but does not follow it.
template <typename Value>
class GrowingLists {
 public:
  void resize(std::size_t count) { lists_.resize(count); }

  std::span<Value> operator[](std::size_t key) { return {lists_[key].data, lists_[key].size}; }
  std::span<const Value> operator[](std::size_t key) const { return {lists_[key].data, lists_[key].size}; }

  void push(std::size_t key, const Value& value) {
    List& list = lists_[key];
    if (list.size == list.capacity) {
      list.capacity = std::max(1U, list.capacity * 2);
      Value* larger = arena_.allocate(list.capacity).data();
      std::copy_n(list.data, list.size, larger);
      list.data = larger;
    }
    list.data[list.size++] = value;
  }

  void truncate(std::size_t key, std::size_t size) { lists_[key].size = static_cast<std::uint32_t>(size); }

 private:
  struct List {
    Value* data = nullptr;
    std::uint32_t size = 0;
    std::uint32_t capacity = 0;
  };

  std::vector<List> lists_;
  Arena<Value> arena_;
};

}  // namespace sequoia
