// JSON arrays and objects, from values that are already JSON.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "output/names.hpp"

namespace sequoia::output {

// On one line, with spell(item) for each item.
template <typename Range, typename Spell>
std::string json_array(const Range& items, Spell spell) {
  std::string out = "[";
  for (const auto& item : items) out.append(out.size() > 1 ? ", " : "").append(spell(item));
  return out + ']';
}

// One item a line between the two brackets, "[]" or "{}", so that line tools such as diff work on it.
std::string json_block(std::string_view brackets, std::span<const std::string> items, std::size_t depth);

std::string json_member(std::string_view name, std::string_view value);

std::string json_string_or_null(std::string_view text);

// An object from each of the IRIs that has a label to that label.
std::string json_labels(std::span<const std::string_view> iris, const Labels& labels);

}  // namespace sequoia::output
