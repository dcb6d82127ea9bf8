#include "syntax/load.hpp"

#include <fmt/core.h>

#include <deque>
#include <set>
#include <utility>

#include "syntax/imports/archive.hpp"
#include "syntax/imports/locator.hpp"
#include "syntax/imports/paths.hpp"
#include "syntax/input/source.hpp"
#include "syntax/input_error.hpp"
#include "syntax/iri.hpp"
#include "syntax/rdf/vocabulary.hpp"
#include "syntax/readers.hpp"

namespace sequoia::syntax {
namespace {

constexpr std::size_t longest_first_line = 1000;

// Follows imports breadth first, in the order written, so the result does not depend on where the files lie.
class Closure {
 public:
  enum class Extent : bool { whole, headers };

  Closure(const LoadOptions& options, owl::Ontology& ontology, Extent extent = Extent::whole)
      : ontology_(ontology),
        extent_(extent),
        format_(options.format),
        readers_(ontology, options.labels),
        locator_(options, files_, ontology) {}

  void add_file(const std::string& path) {
    Place place;
    if (path != "-") place.path = path;
    if (!is_new(place)) return;
    const std::string name = path == "-" ? "standard input" : path;
    Source source = open(Bytes::read(path, name), name, place, {.format = format_});
    if (!place.path.empty()) place.base = local_base(place.path);
    add_main(std::move(source), place);
  }

  void add_main(Source source, const Place& place) {
    const std::string_view start = source.document.text.substr(0, longest_first_line);
    if (!std::exchange(has_main_, true)) ontology_.first_line = start.substr(0, start.find_first_of("\r\n"));
    const DocumentHeader header = read(std::move(source), place);
    if (ontology_.iri.empty()) ontology_.iri = header.iri;
    ontology_.prefixes.insert(ontology_.prefixes.end(), header.prefixes.begin(), header.prefixes.end());
  }

  void finish() {
    for (; !pending_.empty(); pending_.pop_front()) follow(pending_.front());
    report_missing();
    readers_.finish();
    judge_bad_bytes();
  }

 private:
  struct Import {
    std::string iri;
    Place importer;
  };

  // For an archive, the place becomes that of its main ontology.
  Source open(Bytes bytes, const std::string& name, Place& place, SourceOptions options) {
    if (extent_ == Extent::headers) options.size_limit = header_reach;
    if (!is_zip(bytes.view())) {
      Source source = prepare_source(std::move(bytes), name, options);
      if (!files_.is_member(place.path)) source.document.path = place.path;
      return source;
    }
    files_.mount(name, std::move(bytes));
    locator_.visit_folder(name);
    place.path = main_member(files_, name);
    is_new(place);
    return files_.open(place.path, options);
  }

  DocumentHeader read(Source source, const Place& place) {
    if (source.bad_byte) damaged_.emplace_back(source.document.name, *source.bad_byte);
    DocumentHeader header =
        extent_ == Extent::headers ? read_header(std::move(source)) : readers_.add(std::move(source), place.base);
    for (const std::string& iri : {header.iri, header.version_iri}) {
      if (is_absolute_iri(iri)) loaded_iris_.emplace(ontology_key(iri));
    }
    ontology_.imported_files.insert(ontology_.imported_files.end(), header.contexts.begin(), header.contexts.end());
    for (const std::string& iri : header.imports) pending_.push_back({iri, place});
    return header;
  }

  bool is_loaded(const std::string& iri) const {
    return loaded_iris_.contains(ontology_key(iri)) || rdf::is_builtin_ontology(iri);
  }

  bool is_new(const Place& place) {
    if (place.path.empty()) return place.url.empty() || loaded_places_.insert(place.url).second;
    return loaded_places_.insert(real_path(place.path)).second;
  }

  void follow(const Import& import) {
    if (is_loaded(import.iri)) return;
    Located found = locator_.locate(import.iri, import.importer);
    if (!found.failure.empty()) {
      missing_.emplace_back(import.iri, found.failure);
      return;
    }
    if (is_absolute_iri(import.iri)) loaded_iris_.emplace(ontology_key(import.iri));
    if (!is_new(found.place)) return;
    const std::string path = found.place.path;
    if (found.download) {
      ontology_.downloads.push_back(found.place.url);
    } else if (!files_.is_member(path)) {
      ontology_.imported_files.push_back(path);
    }
    Source source = found.download ? std::move(*found.download)
                                   : open(files_.read(path), path, found.place, {.confidential = true});
    read(std::move(source), found.place);
  }

  // A document that was read later may have turned out to be the one. A remedy is not repeated.
  void report_missing() {
    std::set<std::string_view> reported;
    std::string list;
    std::string_view remedy;
    for (const auto& [iri, failure] : missing_) {
      if (is_loaded(iri) || !reported.insert(iri).second) continue;
      list.append(list.empty() ? "<" : "\n  <")
          .append(iri)
          .append(">: ")
          .append(failure == remedy ? "likewise" : failure);
      remedy = failure;
    }
    if (!reported.empty()) ontology_.omissions.add("missing import", list, reported.size());
  }

  // Published files have stray bytes in comments and definitions. In a name or value that counts, reading them in any
  // way would be a guess.
  void judge_bad_bytes() {
    for (const auto& [name, byte] : damaged_) {
      const std::string cause =
          fmt::format("the byte 0x{:02X} is not valid UTF-8, and the file declares no other encoding", byte.value);
      if (has_damaged_term()) {
        throw InputError(name, byte.line, cause + "; convert it, for example with 'iconv -f WINDOWS-1252 -t UTF-8'");
      }
      ontology_.warnings.push_back(fmt::format("{}:{}: {}; no axiom has such a byte", name, byte.line, cause));
    }
  }

  bool has_damaged_term() const {
    const owl::Terms& terms = ontology_.terms;
    for (std::uint32_t position = 0; position < terms.size(); ++position) {
      const auto term = id_at<owl::Term>(position);
      if (owl::is_leaf(terms.kind(term)) && has_replacement(terms.text(term))) return true;
    }
    return false;
  }

  owl::Ontology& ontology_;
  Extent extent_;
  std::optional<Format> format_;
  bool has_main_ = false;
  Files files_;
  Readers readers_;
  Locator locator_;
  std::deque<Import> pending_;
  std::set<std::string, std::less<>> loaded_iris_;
  std::set<std::string> loaded_places_;
  std::vector<std::pair<std::string, std::string>> missing_;  // The IRI, and why.
  std::vector<std::pair<std::string, BadByte>> damaged_;      // By the name of the document.
};

}  // namespace

void load(const std::string& path, const LoadOptions& options, owl::Ontology& ontology) {
  load_all({path}, options, ontology);
}

void load_all(const std::vector<std::string>& paths, const LoadOptions& options, owl::Ontology& ontology) {
  Closure closure(options, ontology);
  for (const std::string& path : paths) closure.add_file(path);
  closure.finish();
}

void load_text(std::string_view text, const std::string& name, const LoadOptions& options, owl::Ontology& ontology) {
  Closure closure(options, ontology);
  closure.add_main(prepare_source(Bytes::borrow(text), name, {.format = options.format}), {});
  closure.finish();
}

owl::Ontology find_imports(const std::string& path, LoadOptions options) {
  options.fetch_imports = false;
  owl::Ontology ontology;
  Closure closure(options, ontology, Closure::Extent::headers);
  closure.add_file(path);
  closure.finish();
  return ontology;
}

}  // namespace sequoia::syntax
