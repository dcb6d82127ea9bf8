// Small tables from a keyword to its meaning.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

namespace sequoia::syntax {

template <typename Value, std::size_t Size>
constexpr std::optional<Value> look_up(const std::pair<std::string_view, Value> (&table)[Size], std::string_view key) {
  for (const auto& [known, value] : table) {
    if (known == key) return value;
  }
  return std::nullopt;
}

}  // namespace sequoia::syntax
