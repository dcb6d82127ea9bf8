// Which files a batch takes, and where their taxonomies go.
#pragma once

#include <string>
#include <vector>

#include "cli/settings.hpp"

namespace sequoia::cli {

struct Job {
  std::string input;
  std::string output;  // Empty without --out-dir.
};

// In the order of the operands, with the content of each folder sorted, and each file once. Throws UserError.
std::vector<Job> plan_jobs(const Settings& settings);

}  // namespace sequoia::cli
