#include "syntax/input/detect.hpp"

#include <strings.h>

#include <algorithm>
#include <initializer_list>
#include <optional>

#include "syntax/input/encoding.hpp"
#include "syntax/input/xml_parser.hpp"
#include "syntax/input_error.hpp"
#include "syntax/saved/reader.hpp"

namespace sequoia::syntax {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr const char* html_page = "an HTML page, not an ontology; the download may have failed";

std::string_view from(std::string_view text, std::size_t offset) { return text.substr(std::min(offset, text.size())); }

// Skips blanks and the comments of every syntax but XML.
std::string_view first_token_on(std::string_view text) {
  while (true) {
    text = from(text, text.find_first_not_of(blanks));
    if (!text.starts_with('#') && !text.starts_with('!')) return text;
    text = from(text, text.find_first_of("\r\n"));
  }
}

bool starts_in_any_case(std::string_view text, std::string_view start) {
  return text.size() >= start.size() && strncasecmp(text.data(), start.data(), start.size()) == 0;
}

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

class RootElement : public XmlParser {
 public:
  explicit RootElement(const Document& document) : XmlParser(document), confidential_(document.confidential) {}

  Format format = Format::rdfxml;

 private:
  void start_element(std::string_view name, Attributes attributes) override {
    bool knows_rdf = false;
    bool names_a_node = false;
    for (; *attributes != nullptr; attributes += 2) {
      knows_rdf |= attributes[1] == std::string_view("http://www.w3.org/1999/02/22-rdf-syntax-ns#");
      names_a_node |= is_among(local_name(attributes[0]), {"about", "ID", "nodeID"});
    }
    if (starts_in_any_case(local_name(name), "html")) fail(html_page);
    if (local_name(name) == "Ontology" && !names_a_node) {
      format = Format::owlxml;
    } else if (!knows_rdf && local_name(name) != "RDF") {
      fail(confidential_ ? "XML that is neither RDF/XML nor OWL/XML"
                         : "XML with the root element <" + std::string(name.substr(0, 80)) +
                               ">, which is neither RDF/XML nor OWL/XML");
    }
    stop();
  }

  bool confidential_;
};

// A Turtle statement may start with <IRI> too, but then a predicate follows, and the IRI holds no attribute.
bool starts_with_tag(std::string_view text) {
  if (text.starts_with("<?") || text.starts_with("<!")) return true;
  const std::string_view inside = text.substr(1, text.find('>') - 1);
  const std::string_view name = inside.substr(0, inside.find_first_of(blanks));
  if (name.find_first_of("/#") != std::string_view::npos) return false;
  return name.size() < inside.size() || is_among(name, {"RDF", "rdf:RDF", "Ontology", "owl:Ontology", "Error"});
}

Format detect_markup(const Document& document, std::string_view text) {
  for (const std::string_view start : {"<!doctype html", "<html", "<head>", "<body", "<h1>", "<title>"}) {
    if (starts_in_any_case(text, start)) throw InputError(document.name, 1, html_page);
  }
  if (!starts_with_tag(text)) return Format::turtle;
  RootElement root(document);
  root.parse();
  return root.format;
}

bool starts_stanza(std::string_view text) {
  return text.starts_with("[Term]") || text.starts_with("[Typedef]") || text.starts_with("[Instance]");
}

// Much else consists of "key: value" lines, such as YAML and the error reports of servers.
bool is_obo(std::string_view text) {
  for (; !text.empty(); text = first_token_on(from(text, text.find_first_of("\r\n")))) {
    if (starts_stanza(text) || text.starts_with("format-version:")) return true;
  }
  return false;
}

bool is_json(std::string_view text) {
  if (text.starts_with('[')) text = first_token_on(text.substr(1));
  const std::string_view inside = first_token_on(from(text, 1));
  return text.starts_with('{') && (inside.starts_with('"') || inside.starts_with('}'));
}

bool has_key(std::string_view json, const std::string& key) {
  const std::string string = '"' + key + '"';
  for (std::size_t at = json.find(string); at != std::string_view::npos; at = json.find(string, at + 1)) {
    if (from(json, json.find_first_not_of(blanks, at + string.size())).starts_with(':')) return true;
  }
  return false;
}

std::optional<Format> detect_keyword(std::string_view text) {
  if (starts_stanza(text)) return Format::obo;
  if (text.starts_with('@') || text.starts_with('[') || text.starts_with('(') || text.starts_with('{'))
    return Format::turtle;
  const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n(:<#"));
  const std::string_view rest = text.substr(word.size());
  if (rest.starts_with(':')) {
    if (is_among(word, {"Prefix", "Ontology", "Namespace", "Import", "Class", "ObjectProperty", "DataProperty",
                        "AnnotationProperty", "Datatype", "Individual"})) {
      return Format::manchester;
    }
    if (word == "_" || word.empty()) return Format::turtle;
    if (is_obo(text)) return Format::obo;
  } else if (first_token_on(rest).starts_with('(')) {
    if (is_among(word, {"Prefix", "Ontology", "Namespace"})) return Format::functional;
  } else if (word == "GRAPH" || (word.size() == 6 && starts_in_any_case(word, "prefix")) ||
             (word.size() == 4 && starts_in_any_case(word, "base"))) {
    return Format::turtle;
  }
  return std::nullopt;
}

}  // namespace

Format detect_format(const Document& document) {
  const std::string_view text = first_token_on(document.text);
  const auto refusal = [&](const char* cause) {
    return InputError(document.name, last_line_of(document.text.substr(0, document.text.size() - text.size())), cause);
  };
  if (text.empty()) throw InputError(document.name, 1, "the file is empty but for comments");
  if (text.starts_with('<')) return detect_markup(document, text);
  if (text.starts_with("version https://git-lfs")) {
    throw refusal("a Git LFS pointer, not the ontology itself; run 'git lfs pull'");
  }
  if (text.starts_with(saved_tsv_header)) return Format::saved_tsv;
  if (is_json(text)) {
    if (has_key(text, "graphs") && !has_key(text, "@graph")) return Format::obographs;
    if (has_key(text, "@context") || has_key(text, "@id")) return Format::jsonld;
    if (has_key(text, "consistent") && has_key(text, "nodes")) return Format::saved_json;
    throw refusal("JSON that is neither JSON-LD nor OBO Graphs");
  }
  if (const std::optional<Format> format = detect_keyword(text)) return *format;
  throw refusal(
      "not the start of RDF/XML, Turtle, N-Triples, OWL/XML, OBO, JSON, functional or Manchester syntax; if it is one "
      "of them, name it with --input-format");
}

}  // namespace sequoia::syntax
