#include "cli/batch/report.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>

#include "cli/status.hpp"
#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

RowFormat format_of(const std::string& path) {
  const std::string extension = lower_case(std::filesystem::path(path).extension().string());
  return lists(".jsonl|.ndjson|.json", extension) ? RowFormat::json_lines : RowFormat::csv;
}

}  // namespace

std::map<std::string, Row> read_report(const std::string& path) {
  std::map<std::string, Row> rows;
  if (!std::filesystem::exists(path)) return rows;
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC), "cannot read " + path);
  std::string text = read_all(file.get(), path);
  text.erase(text.rfind('\n') + 1);  // The last row may have been cut short.
  for (const std::string_view line : split(text, '\n')) {
    const std::optional<Row> row = parse_row(line, format_of(path));
    if (!row && rows.empty()) throw UserError("cannot resume: " + path + " is not a report of sequoia batch");
    if (row) rows[row->file] = *row;
  }
  return rows;
}

Report::Report(std::string path, Rows rows, Widths widths)
    : path_(std::move(path)), rows_(std::move(rows)), widths_(widths), file_(start()) {}

Descriptor Report::start() const {
  if (!is_stream(path_)) write_file(path_, text());
  Descriptor file(path_ == "-" ? dup(STDOUT_FILENO) : open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC),
                  "cannot write " + path_);
  if (is_stream(path_)) write_all(file.get(), text(), "the report");
  return file;
}

void Report::add(std::size_t job, Row row) {
  write_all(file_.get(), format_row(row, format_of(path_), widths_), "the report");
  rows_[job] = std::move(row);
}

void Report::finish() const {
  if (!is_stream(path_)) write_file(path_, text());
}

std::string Report::text() const {
  const RowFormat format = format_of(path_);
  std::string text = header_line(format, widths_);
  for (const std::optional<Row>& row : rows_) {
    if (row) text += format_row(*row, format, widths_);
  }
  return text;
}

}  // namespace sequoia::cli
