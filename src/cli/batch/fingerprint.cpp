#include "cli/batch/fingerprint.hpp"

#include <fmt/core.h>

#include "cli/batch/digest.hpp"
#include "cli/words.hpp"
#include "output/escape.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"

namespace sequoia::cli {
namespace {

// A new or changed file that the row does not list can still satisfy an import, take its place or make it ambiguous: a
// sibling, a catalog, or the target of one. So the imports are looked for again.
bool finds_same_imports(const Row& row, const Job& job, const syntax::LoadOptions& options) try {
  if (row.imports.empty() && (row.outcome == outcome::ok || row.outcome == outcome::incomplete)) return true;
  const owl::Ontology found = syntax::find_imports(job.input, options);
  if (options.fetch_imports && !found.omissions.all().empty()) return false;
  std::string imports;
  for (const std::string& path : found.imported_files)
    imports += (imports.empty() ? "" : "|") + output::printable(path);
  return imports == row.imports;
} catch (const syntax::InputError&) {
  return false;
}

}  // namespace

std::string digest_with_imports(const std::string& file_digest, const Row& row) {
  std::string digests = file_digest;
  for (const std::string_view path : split(row.imports, '|')) {
    const std::string digest = digest_of_file(std::string(path));
    if (digest.empty()) return "";
    digests += digest;
  }
  return file_digest.empty() ? "" : digest_of_text(digests);
}

std::string fingerprint(const std::string& input_digest, const Row& row, const Settings& settings) {
  if (input_digest.empty()) return "";
  const reasoner::Options& reasoning = settings.reasoning;
  const syntax::LoadOptions& load = settings.load;
  std::string facts = fmt::format("{} {} {} {} {}", input_digest, SEQUOIA_VERSION, settings.sriq, load.fetch_imports,
                                  load.format ? static_cast<int>(*load.format) : -1);
  facts += fmt::format(" {} {} {} {} {}", static_cast<int>(reasoning.strategy), reasoning.approximate,
                       reasoning.horn_first, reasoning.general_clauses, reasoning.model_search);
  for (const std::string& catalog : load.catalogs) facts += ' ' + digest_of_file(catalog);
  for (const std::string& more : settings.with) facts += " with " + more;
  for (const std::string& property : settings.relations) facts += " relation " + property;
  if (row.reached_limit())
    facts += fmt::format(" {} {}", settings.limits.seconds.value_or(0), settings.limits.bytes.value_or(0));
  constexpr std::size_t digits = 32;
  return digest_of_text(facts).substr(0, digits);
}

bool is_current(const Row& row, const Job& job, const Settings& settings) {
  // The cause of these can go away without a change to any file that the row knows of.
  const bool lacks_import = row.outcome == outcome::incomplete && row.detail.find("import") != std::string::npos;
  if (row.fingerprint.empty() || lacks_import || !(row.has_taxonomy() || row.reached_limit())) return false;
  if (row.has_taxonomy()) {
    if (row.output != output::printable(job.output)) return false;
    if (!job.output.empty() && digest_of_file(job.output) != row.taxonomy_sha256) return false;
  }
  return row.fingerprint == fingerprint(digest_with_imports(digest_of_file(job.input), row), row, settings) &&
         finds_same_imports(row, job, settings.load);
}

}  // namespace sequoia::cli
