#include "cli/batch/row.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <vector>

#include "output/escape.hpp"
#include "output/json_values.hpp"

namespace sequoia::cli {
namespace {

struct Column {
  std::string_view name;
  std::string Row::*field;
  std::optional<int> decimals{};  // Only numbers have them.
};

// A new column goes at the end.
constexpr Column columns[] = {
    {"file", &Row::file},
    {"outcome", &Row::outcome},
    {"classes", &Row::classes, 0},
    {"axioms", &Row::axioms, 0},
    {"seconds", &Row::seconds, 3},
    {"peak_memory_mb", &Row::peak_memory_mb, 1},
    {"taxonomy_sha256", &Row::taxonomy_sha256},
    {"output", &Row::output},
    {"detail", &Row::detail},
    {"imports", &Row::imports},
    {"fingerprint", &Row::fingerprint},
    {"cautious_length", &Row::cautious_length, 0},
    {"cautious_width", &Row::cautious_width, 0},
    {"cautious_refined_width", &Row::cautious_refined_width, 0},
    {"eager_length", &Row::eager_length, 0},
    {"eager_width", &Row::eager_width, 0},
    {"eager_refined_width", &Row::eager_refined_width, 0},
};
constexpr std::size_t columns_without_widths = 11;

template <typename Spell>
std::string joined_columns(std::string_view separator, Widths widths, Spell spell) {
  std::string line;
  for (const Column& column : std::span(columns, widths == Widths::with ? std::size(columns) : columns_without_widths))
    line.append(&column == columns ? "" : separator).append(spell(column));
  return line;
}

std::optional<Row> parse_csv(std::string_view line) {
  std::vector<std::string> cells(1);
  bool in_quotes = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"') {
      in_quotes = !in_quotes;
      if (in_quotes && at > 0 && line[at - 1] == '"') cells.back() += '"';
    } else if (line[at] == ',' && !in_quotes) {
      cells.emplace_back();
    } else {
      cells.back() += line[at];
    }
  }
  if (in_quotes || (cells.size() != std::size(columns) && cells.size() != columns_without_widths)) return {};
  Row row;
  for (std::size_t at = 0; at < cells.size(); ++at)
    row.*columns[at].field = cells[at].substr(cells[at].starts_with('\'') ? 1 : 0);
  return row;
}

std::optional<Row> parse_json(std::string_view line) {
  const nlohmann::json object = nlohmann::json::parse(line, nullptr, false);
  Row row;
  for (const Column& column : columns) {
    const auto value = object.find(column.name);
    if (value == object.end() && &column < columns + columns_without_widths) return {};
    if (value == object.end() || value->is_null()) continue;
    if (column.decimals ? !value->is_number() : !value->is_string()) return {};
    row.*column.field =
        column.decimals ? fmt::format("{:.{}f}", value->get<double>(), *column.decimals) : value->get<std::string>();
  }
  return row;
}

}  // namespace

std::string header_line(RowFormat format, Widths widths) {
  return format == RowFormat::csv ? joined_columns(",", widths, [](const Column& column) { return column.name; }) + '\n'
                                  : "";
}

std::string format_row(const Row& row, RowFormat format, Widths widths) {
  if (format == RowFormat::csv) {
    return joined_columns(",", widths, [&](const Column& column) { return output::csv_cell(row.*column.field); }) +
           '\n';
  }
  const auto member = [&](const Column& column) {
    const std::string& value = row.*column.field;
    return output::json_member(column.name,
                               column.decimals && !value.empty() ? value : output::json_string_or_null(value));
  };
  return '{' + joined_columns(", ", widths, member) + "}\n";
}

std::optional<Row> parse_row(std::string_view line, RowFormat format) {
  if (line.ends_with('\r')) line.remove_suffix(1);
  return format == RowFormat::csv ? parse_csv(line) : parse_json(line);
}

}  // namespace sequoia::cli
