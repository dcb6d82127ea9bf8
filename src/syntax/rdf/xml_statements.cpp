#include "syntax/rdf/xml_statements.hpp"

#include <cassert>
#include <set>

namespace sequoia::syntax::rdf {
namespace {

// An attribute costs Raptor far less than an element, but libxml2 compares each with all others of its tag.
constexpr std::size_t most_attributes = 32;
constexpr std::string_view description_tag = "<r:Description";

}  // namespace

void XmlStatements::open_node(Node subject, Link link, std::size_t offset) {
  if (link.predicate != none<Node> && subject != none<Node>) {
    if (link.in_collection) {
      write_tag(subject);
      text_ += "/>";
    } else {
      add(link.predicate, subject);
    }
    link = {};
  }
  if (link.predicate != none<Node> && !link.in_collection) open_property(link.predicate, {});
  const std::size_t start = text_.size();
  write_tag(subject);
  open_.push_back({subject, link, offset, start, text_.size()});
  text_ += '>';
}

void XmlStatements::write_tag(Node subject) {
  text_ += description_tag;
  if (subject == none<Node>) return;
  append_number(text_ += " r:nodeID='n", subject);
  text_ += '\'';
}

void XmlStatements::close_node() {
  const OpenNode node = open_.back();
  open_.pop_back();
  const bool is_void = node.is_spoilt || (!node.has_children && (node.values == 0 || node.is_annotation));
  const bool is_bare = !node.has_children && node.values <= most_attributes;
  if (!is_void && is_bare && node.link.predicate != none<Node> && !node.link.in_collection) {
    // The attributes move to the element of the property: <n:_1><r:Description a='b'> becomes <n:_1 a='b'/>.
    text_.erase(node.start - 1, 1 + description_tag.size()).back() = '/';
    return text_.push_back('>');
  }
  if (is_void) text_.resize(node.start);
  text_ += is_void ? "<r:Description/>" : "</r:Description>";
  if (node.link.predicate == none<Node>) {
    if (!is_void) parser_.add(std::string_view(text_).substr(node.start), node.offset);
    text_.resize(node.start);
  } else if (!node.link.in_collection) {
    close_property(node.link.predicate);
  }
}

void XmlStatements::add(Node predicate, Node object) {
  assert(predicate != none<Node> && object != none<Node>);
  OpenNode& node = open_.back();
  if (node.subject != none<Node> && predicate == "rdf:type"_node) builder_.note_type(node.subject, object);
  if (builder_.is_idle({node.subject, predicate, object})) return;
  node.is_annotation |=
      node.subject == none<Node> && predicate == "owl:annotatedProperty"_node && builder_.annotates(object);
  if (node.values++ >= most_attributes) {
    append_number(text_ += "<n:_", predicate);
    append_number(text_ += '>', object);
    return close_property(predicate);
  }
  append_number(attribute_ = " n:_", predicate);
  attribute_ += '.';
  attribute_ += static_cast<char>((node.values > 26 ? 'A' - 26 : 'a') + node.values - 1);
  attribute_ += "='";
  append_number(attribute_, object);
  text_.insert(node.tag_end, attribute_ += '\'');
  node.tag_end += attribute_.size();
}

void XmlStatements::spoil() {
  if (open_.empty()) return;
  OpenNode& node = open_.back();
  node.is_spoilt |= node.subject == none<Node> || builder_.graph().is_blank(node.subject);
}

void XmlStatements::open_property(Node predicate, std::string_view parse_type) {
  open_.back().has_children = true;
  append_number(text_ += "<n:_", predicate);
  if (!parse_type.empty()) text_.append(" r:parseType='").append(parse_type) += '\'';
  text_ += '>';
}

void XmlStatements::close_property(Node predicate) {
  append_number(text_ += "</n:_", predicate);
  text_ += '>';
}

// Each element declares the prefixes that it uses, as in the canonical form.
bool XmlStatements::open_markup(std::string_view name, const char** attributes, const XmlScope& scope) {
  const auto write = [this](std::string_view attribute, std::string_view value) {
    text_.append(" ").append(attribute).append("=\"");
    add_text(value);
    text_ += '"';
  };
  std::set<std::string_view> prefixes{prefix_of(name)};
  text_.append("<").append(name);
  for (; *attributes != nullptr; attributes += 2) {
    if (declares_namespace(attributes[0])) continue;
    if (!prefix_of(attributes[0]).empty()) prefixes.insert(prefix_of(attributes[0]));
    write(attributes[0], attributes[1]);
  }
  prefixes.erase("xml");
  for (const std::string_view prefix : prefixes) {
    if (scope.namespace_of(prefix).empty() && !prefix.empty()) return false;
    write(prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix), scope.namespace_of(prefix));
  }
  text_ += '>';
  return true;
}

// Raptor would pad and escape its text.
void XmlStatements::add_comment(std::string_view text) {
  append_number(text_ += "<!--", builder_.literal(text, none<Node>));
  text_ += "-->";
}

void XmlStatements::add_text(std::string_view text) {
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < ' ' || byte == '<' || byte == '>' || byte == '&' || byte == '"') {
      text_.append("&#").append(std::to_string(byte)) += ';';
    } else {
      text_ += letter;
    }
  }
}

}  // namespace sequoia::syntax::rdf
