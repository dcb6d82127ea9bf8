#include "output/json_values.hpp"

#include "output/escape.hpp"

namespace sequoia::output {

std::string json_block(std::string_view brackets, std::span<const std::string> items, std::size_t depth) {
  if (items.empty()) return std::string(brackets);
  std::string out(1, brackets[0]);
  for (const std::string& item : items)
    out.append(out.size() > 1 ? ",\n" : "\n").append(2 * depth + 2, ' ').append(item);
  return out.append("\n").append(2 * depth, ' ').append(1, brackets[1]);
}

std::string json_member(std::string_view name, std::string_view value) {
  return json_string(name).append(": ").append(value);
}

std::string json_string_or_null(std::string_view text) { return text.empty() ? "null" : json_string(text); }

std::string json_labels(std::span<const std::string_view> iris, const Labels& labels) {
  std::vector<std::string> members;
  for (const std::string_view iri : iris) {
    if (const owl::Label* label = labels.find(iri)) members.push_back(json_member(iri, json_string(label->text)));
  }
  return json_block("{}", members, 1);
}

}  // namespace sequoia::output
