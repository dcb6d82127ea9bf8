#include "output/explanation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "questions/argument.hpp"

namespace sequoia::output {

std::string ExplanationWriter::as_code(std::string_view text) const {
  return markdown_ ? markdown_code(text) : printable(text);
}

std::string ExplanationWriter::mark(std::string_view incomplete) const {
  if (!markdown_ || incomplete.empty()) return incomplete_line(incomplete);
  return fmt::format("> **This answer may be incomplete:** {}\n\n", markdown_code(incomplete));
}

std::string ExplanationWriter::block(const std::string& heading, std::span<const owl::Term> axioms, owl::Term start) {
  constexpr std::size_t deepest_step = 9;  // A long chain would run off the page.
  std::string out = std::exchange(has_block_, true) ? "\n" : "";
  out += markdown_ ? fmt::format("### {}\n\n", heading) : heading + '\n';
  for (const auto& [axiom, depth] : questions::arrange_argument(ontology_.terms, axioms, start)) {
    out.append(2 * std::min(depth, deepest_step), ' ').append(markdown_ ? "- " : "  ").append(spell(axiom));
    if (ontology_.has_several_files() && !ontology_.file_of(axiom).empty())
      out += fmt::format("  (in {})", as_code(ontology_.file_of(axiom)));
    out += '\n';
  }
  return out;
}

std::string ExplanationWriter::key() const {
  if (readable_.key().empty()) return "";
  std::string out = markdown_ ? "\nwhere\n\n" : "\nwhere\n";
  for (const auto& [label, iri] : readable_.key()) {
    out += fmt::format("{} {} is {}\n", markdown_ ? '-' : ' ', as_code(label), as_code(fmt::format("<{}>", iri)));
  }
  return out;
}

}  // namespace sequoia::output
