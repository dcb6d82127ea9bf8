// What --resume goes by: a digest of everything that the row of a file depends on.
#pragma once

#include <string>

#include "cli/batch/jobs.hpp"
#include "cli/batch/row.hpp"

namespace sequoia::cli {

// Of a file and of the imports and catalogs that a row lists. Empty if the digest of the file is.
std::string digest_with_imports(const std::string& file_digest, const Row& row);

// Adds the version and the flags that could change the outcome of the row. Empty if the digest of the inputs is.
std::string fingerprint(const std::string& input_digest, const Row& row, const Settings& settings);

// Whether running the job again would give what the row says, with its taxonomy still in place.
bool is_current(const Row& row, const Job& job, const Settings& settings);

}  // namespace sequoia::cli
