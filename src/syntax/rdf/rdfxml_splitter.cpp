// Expat reads the XML, and librdf gets it back in a plain form. So libxml2 never sees a DTD and cannot load an external
// entity, xml:base is applied as RFC 3986 says, and rdf:ID becomes rdf:about, as every OWL tool reads it.
#include <fmt/core.h>

#include <map>
#include <vector>

#include "syntax/common/messages.hpp"
#include "syntax/input/xml_parser.hpp"
#include "syntax/iri.hpp"
#include "syntax/rdf/pieces.hpp"
#include "syntax/rdf/verbatim.hpp"
#include "syntax/rdf/vocabulary.hpp"

namespace sequoia::syntax::rdf {
namespace {

constexpr std::string_view description = "x-rdf:Description";
constexpr std::string_view link_prefix = "x-owl";

// What an element is, or what its children are.
enum class Role : std::uint8_t { root, node, property, markup };

struct OpenElement {
  Role role;
  Role children;
  std::size_t start;       // In the piece.
  std::size_t start_line;  // Of the piece, before the element.
  std::size_t bindings;    // How many there were before it, as for the next.
  std::size_t bases;
  bool one_triple = true;   // Whether it is a property element that gives no other triple.
  bool is_link = false;     // Whether its only attribute is rdf:resource.
  std::size_t tag_end = 0;  // In the piece.
};

// Line breaks are escaped too, which leaves the lines of the piece to follow those of the document.
void append_escaped(std::string& out, std::string_view text) {
  std::size_t done = 0;
  for (std::size_t position = 0; position < text.size(); ++position) {
    const auto byte = static_cast<unsigned char>(text[position]);
    if (byte > '>' || (byte >= ' ' && byte != '<' && byte != '>' && byte != '&' && byte != '"')) continue;
    out.append(text, done, position - done).append("&#").append(std::to_string(byte)).push_back(';');
    done = position + 1;
  }
  out.append(text, done);
}

// Tools write labels that are no XML names, such as "1" and "_:b1".
std::string as_xml_name(std::string_view label) {
  std::string name = "n";
  for (const char letter : label) {
    const bool plain = (letter >= '0' && letter <= '9') || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
    name += plain ? std::string(1, letter) : fmt::format("_{:02x}", static_cast<unsigned char>(letter));
  }
  return name;
}

class RdfXmlSplitter : public XmlParser {
 public:
  RdfXmlSplitter(const Document& document, PieceSink& sink) : XmlParser(document), sink_(sink) {}

 private:
  // Raptor gives the value of a property attribute no language, so each one becomes a property element.
  void start_element(std::string_view name, Attributes attributes) override {
    if (!open_element(name, attributes)) return;
    const bool needs_node = open_.back().role == Role::property;
    if (needs_node) open_object(attributes);
    for (; *attributes != nullptr; attributes += 2) {
      if (!is_property_attribute(attributes[0])) continue;
      const char* no_attributes = nullptr;
      open_element(attributes[0], &no_attributes);
      text_ = attributes[1];
      end_element(attributes[0]);
    }
    if (needs_node) end_element(description);
  }

  // The node that an empty property element describes.
  void open_object(Attributes attributes) {
    std::vector<const char*> own{"xmlns:x-rdf", rdf_namespace.data()};
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = rdf_name(attributes[0]);
      if (name == "resource") own.insert(own.end(), {"x-rdf:about", attributes[1]});
      if (name == "nodeID") own.insert(own.end(), {"x-rdf:nodeID", attributes[1]});
      if (name == "type") own.insert(own.end(), {"x-rdf:type", attributes[1]});
    }
    own.push_back(nullptr);
    open_element(description, own.data());
  }

  // Tells whether it has property attributes, which it leaves out.
  bool open_element(std::string_view name, Attributes attributes) {
    if (open_.size() >= max_xml_depth) fail(fmt::format("XML elements are nested more than {} deep", max_xml_depth));
    if (!open_.empty()) {
      open_.back().one_triple = false;
      write_text_between_elements();
    }
    const bool starts_piece = piece_.size() == prologue_size_;
    if (starts_piece) first_line_ = line_ = line();
    OpenElement element{Role::node, Role::property, piece_.size(), line_, bindings_.size(), bases_.size()};
    enter_scope(attributes);
    if (!open_.empty()) {
      element.role = open_.back().children;
    } else if (local_name(name) == "RDF") {
      if (namespace_of(name) != rdf_namespace) fail(quoted(name) + " is not in the RDF namespace");
      element.role = Role::root;
    }
    if (element.role != Role::node) element.children = element.role == Role::markup ? Role::markup : Role::node;

    piece_.append("<").append(name);
    const bool has_properties = write_attributes(element, attributes);
    element.is_link = attributes[0] != nullptr && attributes[2] == nullptr && rdf_name(attributes[0]) == "resource";
    if (element.role == Role::root && bound_to(link_prefix).empty()) {
      namespaces_[std::string(link_prefix)].push_back(link_namespace_);
      write(fmt::format("xmlns:{}", link_prefix), link_namespace_);
    }
    for (const std::size_t now = line(); line_ < now; ++line_) piece_ += '\n';
    piece_ += '>';
    element.tag_end = piece_.size();
    if (element.role == Role::root) {
      prologue_size_ = piece_.size();
      epilogue_ = fmt::format("</{}>", name);
    }
    open_.push_back(element);
    return has_properties;
  }

  void end_element(std::string_view name) override {
    const OpenElement element = open_.back();
    const bool simple = element.role == Role::property && element.one_triple;
    if (simple && sink_.skips(predicate_.assign(namespace_of(name)).append(local_name(name)))) {
      piece_.resize(element.start);
      line_ = element.start_line;
    } else if (simple && fold_link(element, name)) {
      line_ = element.start_line;
    } else {
      if (simple) {
        append_escaped(piece_, text_);
      } else {
        write_text_between_elements();
      }
      if (element.role != Role::root) piece_.append("</").append(name).push_back('>');
    }
    text_.clear();
    leave_scope(element);
    open_.pop_back();
    const bool at_top = open_.size() == 1 && open_[0].role == Role::root;
    if (open_.empty() || (at_top && sink_.is_enough(prologue_size_, piece_.size() - prologue_size_, line_))) flush();
  }

  void characters(std::string_view text) override { text_ += text; }

  // Most of Raptor's time goes into closing elements, so <owl:onProperty rdf:resource="..."/> and the like move into
  // the tag before them, as attributes.
  bool fold_link(const OpenElement& link, std::string_view name) {
    constexpr std::size_t longest_tag = 1000;
    OpenElement& parent = open_[open_.size() - 2];
    if (!link.is_link || !text_.empty() || parent.role != Role::node || parent.tag_end != link.start ||
        link.start - parent.start > longest_tag || bound_to(link_prefix) != link_namespace_ ||
        namespace_of(name) != owl_namespace) {
      return false;
    }
    attribute_.assign(" ").append(link_prefix).append(":").append(local_name(name)).append("=");
    if (piece_.find(attribute_, parent.start) != std::string::npos) return false;
    const std::size_t open_quote = piece_.find('"', link.start);
    attribute_.append(piece_, open_quote, piece_.find('"', open_quote + 1) + 1 - open_quote).push_back('>');
    piece_.replace(link.start - 1, std::string::npos, attribute_);
    parent.tag_end = piece_.size();
    return true;
  }

  void write_text_between_elements() {
    if (open_.back().children == Role::markup || text_.find_first_not_of(" \t\r\n") != std::string::npos) {
      append_escaped(piece_, text_);
    }
    text_.clear();
  }

  // Empty unless the attribute is in the RDF namespace, or has no prefix as the first RDF specification allowed.
  std::string_view rdf_name(std::string_view name) const {
    if (name.starts_with("xml:") || name.starts_with("xmlns")) return {};
    const std::string_view local = local_name(name);
    return local.size() == name.size() || namespace_of(name) == rdf_namespace ? local : std::string_view();
  }

  bool is_property_attribute(std::string_view name) const {
    if (name.starts_with("xml:") || name.starts_with("xmlns")) return false;
    const std::string_view local = rdf_name(name);
    return local.empty() || local == "value" || local == "first";
  }

  bool write_attributes(OpenElement& element, Attributes attributes) {
    bool has_properties = false;
    const bool may_have_properties = element.role == Role::node || element.role == Role::property;
    for (Attributes at = attributes; may_have_properties && *at != nullptr; at += 2)
      has_properties |= is_property_attribute(*at);
    for (; *attributes != nullptr; attributes += 2) {
      if (has_properties) {
        const std::string_view local = rdf_name(*attributes);
        const bool of_object =
            element.role == Role::property && (local == "resource" || local == "nodeID" || local == "type");
        if (of_object || is_property_attribute(*attributes)) continue;
      }
      write_attribute(element, attributes[0], attributes[1]);
    }
    return has_properties;
  }

  void write_attribute(OpenElement& element, std::string_view name, std::string_view value) {
    if (element.role == Role::markup || name.starts_with("xmlns") || name == "xml:lang") return write(name, value);
    if (name.starts_with("xml:")) return;
    const std::string_view local = rdf_name(name);
    if (local == "resource" || local == "datatype" || local == "about") return write_iri(name, value);
    if (local == "nodeID") return write(name, as_xml_name(value));
    if (local == "ID") {
      // On a property element it only reifies the triple.
      if (element.role != Role::node) return;
      return write_iri(std::string(name.substr(0, name.size() - local.size())) + "about", "#" + std::string(value));
    }
    element.one_triple = false;
    if (local == "type") return write_iri(name, value);
    if (local == "parseType" && element.role == Role::property && !value.ends_with("ollection")) {
      element.children = value == "Resource" ? Role::property : Role::markup;
    }
    write(name, value);
  }

  void write_iri(std::string_view name, std::string_view reference) {
    if (!is_plain_iri(reference)) return write(name, protect_iri(bases_.back(), reference));
    write(name, reference);
  }

  void write(std::string_view name, std::string_view value) {
    piece_.append(" ").append(name).append("=\"");
    append_escaped(piece_, value);
    piece_ += '"';
  }

  void enter_scope(Attributes attributes) {
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = attributes[0];
      if (name == "xml:base") bases_.push_back(resolve_iri(bases_.back(), attributes[1]));
      if (name != "xmlns" && !name.starts_with("xmlns:")) continue;
      const std::string_view prefix = name == "xmlns" ? "" : local_name(name);
      bindings_.emplace_back(prefix);
      namespaces_[bindings_.back()].emplace_back(attributes[1]);
      if (open_.empty()) sink_.add_prefix(prefix, attributes[1]);
    }
  }

  void leave_scope(const OpenElement& element) {
    for (; bindings_.size() > element.bindings; bindings_.pop_back()) namespaces_[bindings_.back()].pop_back();
    bases_.resize(element.bases);
  }

  std::string_view namespace_of(std::string_view name) const {
    const std::size_t colon = name.find(':');
    const std::string_view iri = bound_to(name.substr(0, colon == std::string_view::npos ? 0 : colon));
    if (iri.empty() && colon != std::string_view::npos) fail(unknown_prefix_message(name));
    return iri;
  }

  std::string_view bound_to(std::string_view prefix) const {
    const auto found = namespaces_.find(prefix);
    return found == namespaces_.end() || found->second.empty() ? std::string_view() : found->second.back();
  }

  void flush() {
    if (piece_.size() > prologue_size_ && !sink_.take(piece_.append(epilogue_), first_line_)) stop();
    piece_.resize(prologue_size_);
  }

  PieceSink& sink_;
  std::vector<OpenElement> open_;
  std::vector<std::string> bases_{""};
  std::vector<std::string> bindings_;  // The prefixes that the open elements bind, in order.
  std::map<std::string, std::vector<std::string>, std::less<>> namespaces_;
  std::string text_;  // Since the last tag.
  std::string predicate_;
  std::string attribute_;
  const std::string link_namespace_ = std::string(link_scheme).append(owl_namespace);

  std::string piece_;  // It starts with the rdf:RDF tag, if the document has one.
  std::size_t prologue_size_ = 0;
  std::string epilogue_;
  std::size_t first_line_ = 1;
  std::size_t line_ = 1;
};

}  // namespace

void split_rdfxml(const Document& document, PieceSink& sink) { RdfXmlSplitter(document, sink).parse(); }

}  // namespace sequoia::syntax::rdf
