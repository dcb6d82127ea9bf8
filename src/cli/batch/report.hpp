// The report of a batch. Each row is appended as its file finishes, so even a run that is killed can be resumed.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/batch/row.hpp"
#include "cli/files.hpp"

namespace sequoia::cli {

// A slot for each job, empty until it has finished.
using Rows = std::vector<std::optional<Row>>;

// The rows of an earlier run, by file; none if there is no such report. Throws UserError if it is something else.
std::map<std::string, Row> read_report(const std::string& path);

class Report {
 public:
  // Starts the report afresh with these rows. "-" is standard output.
  Report(std::string path, Rows rows, Widths widths);

  void add(std::size_t job, Row row);
  // Puts the rows of a file in the order of the jobs.
  void finish() const;

  const Rows& rows() const { return rows_; }

 private:
  Descriptor start() const;
  std::string text() const;

  std::string path_;
  Rows rows_;
  Widths widths_;
  Descriptor file_;
};

}  // namespace sequoia::cli
