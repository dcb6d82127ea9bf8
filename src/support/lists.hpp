// Many short lists in one array.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace sequoia {

template <typename Value>
class Lists {
 public:
  using Entry = std::pair<std::uint32_t, Value>;

  Lists() = default;

  // List k holds the values whose key is k, in their given order.
  Lists(std::size_t count, const std::vector<Entry>& entries) : starts_(count + 2), values_(entries.size()) {
    for (const Entry& entry : entries) ++starts_[entry.first + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const auto& [key, value] : entries) values_[starts_[key + 1]++] = value;
    starts_.pop_back();
  }

  void push_back(std::span<const Value> list) {
    values_.insert(values_.end(), list.begin(), list.end());
    starts_.push_back(static_cast<std::uint32_t>(values_.size()));
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  std::size_t total() const { return values_.size(); }
  std::span<const Value> operator[](std::size_t key) const {
    return {values_.data() + starts_[key], values_.data() + starts_[key + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<Value> values_;
};

}  // namespace sequoia
