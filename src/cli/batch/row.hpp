// One line of a batch report, in the two formats that docs/batch.md specifies. Users store these.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sequoia::cli {

namespace outcome {
inline constexpr std::string_view ok = "ok";
inline constexpr std::string_view incomplete = "incomplete";
inline constexpr std::string_view inconsistent = "inconsistent";
inline constexpr std::string_view timeout = "timeout";
inline constexpr std::string_view memory = "memory";
inline constexpr std::string_view error = "error";
inline constexpr std::string_view crash = "crash";
}  // namespace outcome

// Each field is printable text, as it stands in the report. It is empty where there is no value.
struct Row {
  std::string file;
  std::string outcome;
  std::string classes;
  std::string axioms;
  std::string seconds;
  std::string peak_memory_mb;
  std::string taxonomy_sha256;
  std::string output;
  std::string detail;
  std::string imports;  // Paths, separated by '|'.
  std::string fingerprint;
  std::string cautious_length = {};
  std::string cautious_width = {};
  std::string cautious_refined_width = {};
  std::string eager_length = {};
  std::string eager_width = {};
  std::string eager_refined_width = {};

  bool has_taxonomy() const { return !taxonomy_sha256.empty(); }
  bool reached_limit() const { return outcome == outcome::timeout || outcome == outcome::memory; }
  bool operator==(const Row&) const = default;
};

enum class RowFormat { csv, json_lines };

enum class Widths { without, with };

// Empty for JSON Lines.
std::string header_line(RowFormat format, Widths widths);
std::string format_row(const Row& row, RowFormat format, Widths widths = Widths::without);

// Of a line without its end. Nothing if it is not a row.
std::optional<Row> parse_row(std::string_view line, RowFormat format);

}  // namespace sequoia::cli
