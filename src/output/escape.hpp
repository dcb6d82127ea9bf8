// Text from an ontology stays text: each function here spells it so that one kind of reader cannot take it for markup.
#pragma once

#include <string>
#include <string_view>

namespace sequoia::output {

// For a terminal, or one line of a file. Control characters, line separators and marks that reorder text become \n, \t
// or \uXXXX, and a byte that is not UTF-8 becomes \xXX.
std::string printable(std::string_view text);

// Only the controls U+0080 to U+009F, which a lenient reader lets into an IRI and some terminals obey, become \uXXXX.
std::string without_c1_controls(std::string_view text);

// With quotes. It is also a valid string in Turtle, and safe inside an HTML script element.
std::string json_string(std::string_view text);

// With quotes, for the functional syntax, which escapes only quotes and backslashes.
std::string quoted(std::string_view text);

// With quotes. Graphviz also expands HTML entities.
std::string dot_string(std::string_view text);

// A code span, in which not even a mention or a bare link is active.
std::string markdown_code(std::string_view text);

// With angle brackets.
std::string turtle_iri(std::string_view iri);

// A printable cell. An apostrophe goes before what a spreadsheet would run as a formula, and before an apostrophe.
std::string spreadsheet_cell(std::string_view text);

// The same, in quotes if it needs them.
std::string csv_cell(std::string_view text);

}  // namespace sequoia::output
