#include <fmt/core.h>

#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/outline.hpp"

namespace sequoia::output {

std::string write_dot(const TaxonomyView& view) {
  const Outline outline(view);
  std::string out = incomplete_line(view.incomplete);
  out += "digraph taxonomy {\n  rankdir=RL;\n  node [shape=box, style=rounded, fontname=\"sans-serif\"];\n";
  if (!view.incomplete.empty())
    out += fmt::format("  label={};\n", dot_string(fmt::format("incomplete: {}", view.incomplete)));
  for (taxonomy::Position box = 0; box < outline.children.size(); ++box) {
    if (outline.iris[box].empty()) continue;
    out += fmt::format("  n{} [label={}, tooltip={}];\n", box, dot_string(outline.names[box]),
                       dot_string(outline.iris[box].front()));
    for (const taxonomy::Position child : outline.children[box]) out += fmt::format("  n{} -> n{};\n", child, box);
  }
  return out + "}\n";
}

}  // namespace sequoia::output
