// What the command line asked for.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "questions/relatives.hpp"
#include "reasoner/options.hpp"
#include "syntax/load.hpp"

namespace sequoia::cli {

struct Limits {
  std::optional<double> seconds;
  std::optional<std::uint64_t> bytes;
};

struct Settings {
  std::vector<std::string> operands;
  bool help = false;
  bool version = false;

  syntax::LoadOptions load;
  bool sriq = false;
  reasoner::Options reasoning;
  Limits limits;

  std::string output = "-";
  std::string format;  // Empty for the command's default.
  bool labels = false;
  std::optional<std::string> root;
  std::vector<std::string> with;
  std::vector<std::string> relations;
  bool new_only = false;
  bool verify = false;
  bool strict = false;
  std::vector<std::string> allowed;  // Kinds of omission.
  std::vector<std::string> fail_on;
  bool quiet = false;
  bool stats = false;

  questions::Relatives get = questions::Relatives::subclasses;
  bool direct = false;

  std::optional<std::string> axiom;
  bool unsatisfiable = false;
  bool roots = false;
  std::optional<unsigned> most_explained;
  bool inconsistent = false;

  std::string out_dir;
  std::string report = "-";
  unsigned jobs = 1;
  bool resume = false;

  bool fails_on(std::string_view condition) const {
    return std::find(fail_on.begin(), fail_on.end(), condition) != fail_on.end();
  }
  bool wants(std::string_view more) const { return std::find(with.begin(), with.end(), more) != with.end(); }
  bool needs_properties() const { return wants("properties") || fails_on("unsatisfiable-property"); }
  bool changes_statements() const { return wants("properties") || !relations.empty() || new_only; }
  // Whether reading has to keep them, to show them or to look names up.
  bool needs_labels() const { return labels || root || !relations.empty(); }
  // Whether all kinds in the reason of a mark are allowed.
  bool allows(std::string_view incomplete) const;
};

}  // namespace sequoia::cli
