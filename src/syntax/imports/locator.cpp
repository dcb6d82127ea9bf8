#include "syntax/imports/locator.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/imports/cache.hpp"
#include "syntax/imports/paths.hpp"
#include "syntax/input_error.hpp"
#include "syntax/iri.hpp"

namespace sequoia::syntax {
namespace {

constexpr std::string_view local_remedy =
    "put its file beside the ontology, or map it in catalog-v001.xml or a file given with --catalog";

Located at_path(const std::string& path) { return {{path, {}, {}}, std::nullopt, {}}; }

Located not_found(std::string why) { return {{}, std::nullopt, std::move(why)}; }

// OBO files import an ontology of the OBO library by its bare id, such as "ro".
bool is_obo_id(std::string_view iri) { return !iri.empty() && iri.find_first_of(":/.#%") == std::string_view::npos; }

}  // namespace

Locator::Locator(const LoadOptions& options, owl::Ontology& ontology)
    : ontology_(ontology), may_fetch_(options.fetch_imports) {
  for (const std::string& path : options.catalogs) add_catalog(path);
}

void Locator::add_catalog(const std::string& path) {
  const std::size_t known = catalogs_.files().size();
  catalogs_.add(path);
  ontology_.imported_files.insert(ontology_.imported_files.end(), catalogs_.files().begin() + known,
                                  catalogs_.files().end());
}

void Locator::visit_folder(const std::string& folder) {
  if (std::find(folders_.begin(), folders_.end(), folder) != folders_.end()) return;
  folders_.push_back(folder);
  if (const std::string path = local_path("catalog-v001.xml", folder); is_plain_file(path)) add_catalog(path);
}

Located Locator::locate(const std::string& iri, const Place& importer) {
  std::string wanted = resolve_iri(importer.url, iri);
  if (!importer.url.empty() && !is_web_iri(wanted))
    return not_found("a downloaded document cannot import a local file");
  if (!importer.path.empty()) visit_folder(folder_of(importer.path));
  if (is_obo_id(wanted) && !is_plain_file(local_path(wanted, folder_of(importer.path)))) {
    wanted = fmt::format("http://purl.obolibrary.org/obo/{}.owl", wanted);
  }
  Located found = search(wanted, importer);
  found.place.base = resolve_iri(importer.base, wanted);
  return found;
}

Located Locator::search(const std::string& iri, const Place& importer) {
  std::string url = is_web_iri(iri) ? iri : "";
  std::string absent_target;
  for (const std::string& target : catalogs_.look_up(iri)) {
    if (is_web_iri(target)) {
      url = target;
      break;
    }
    if (is_plain_file(target)) return at_path(target);
    if (absent_target.empty()) absent_target = printable_iri(target);
  }
  if (const std::string path = local_path(iri, folder_of(importer.path)); is_plain_file(path)) return at_path(path);

  std::vector<std::string> folders = folders_;
  if (!importer.path.empty()) folders.insert(folders.begin(), folder_of(importer.path));
  for (const std::string& folder : folders) {
    const std::vector<std::string> paths = siblings_.declaring(iri, folder);
    if (paths.size() == 1) return at_path(paths[0]);
    if (paths.size() > 1) {
      return not_found(fmt::format("both {} and {} declare it; choose one in catalog-v001.xml", paths[0], paths[1]));
    }
  }

  if (may_fetch_ && !url.empty()) return fetch(url);
  if (!absent_target.empty()) return not_found(fmt::format("a catalog maps it to {}, which is no file", absent_target));
  return not_found(fmt::format("{}{}", local_remedy, url.empty() ? "" : ", or pass --fetch-imports"));
}

Located Locator::fetch(const std::string& url) {
  if (++downloads_ > max_downloads) return not_found(fmt::format("past the limit of {} downloads", max_downloads));
  try {
    return {{{}, url, {}}, fetch_through_cache(url, ontology_.warnings), {}};
  } catch (const InputError& error) {
    return not_found(fmt::format("the download failed ({}); {}", error.what(), local_remedy));
  }
}

}  // namespace sequoia::syntax
