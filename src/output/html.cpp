// The page is page.html, which the build turns into a string. It draws only the rows in view, from data that goes in as
// JSON and comes out only as text nodes.
#include "output/html.hpp"

#include "output/escape.hpp"
#include "output/json_values.hpp"
#include "output/outline.hpp"

namespace sequoia::output {
namespace {

constexpr std::string_view page =
#include "output/page.html.inc"
    ;
constexpr std::string_view placeholder = "{\"placeholder\": true}";
constexpr std::size_t data_offset = page.find(placeholder);
static_assert(data_offset != std::string_view::npos);

std::string number(taxonomy::Position box) { return std::to_string(box); }

}  // namespace

std::string write_html(const TaxonomyView& view) { return write_html(view, {}); }

std::string write_html(const TaxonomyView& view, std::string_view ontology) {
  const Outline outline(view);
  std::vector<std::string> boxes;
  for (taxonomy::Position box = 0; box < outline.children.size(); ++box) {
    boxes.push_back('[' + json_string(printable(outline.names[box])) + ", " +
                    json_array(outline.iris[box], json_string) + ", " + json_array(outline.children[box], number) +
                    ']');
  }
  const std::string members[] = {
      json_member("ontology", json_string_or_null(printable(ontology))),
      json_member("incomplete", json_string_or_null(view.incomplete)),
      json_member("roots", json_array(outline.roots, number)),
      json_member("boxes", json_block("[]", boxes, 0)),
  };
  std::string out(page);
  return out.replace(data_offset, placeholder.size(), json_block("{}", members, 0));
}

}  // namespace sequoia::output
