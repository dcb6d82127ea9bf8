// XmlParser reads the XML, so libxml2 never sees a DTD and cannot load an external entity.
#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "syntax/common/grammar.hpp"
#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/input/xml_parser.hpp"
#include "syntax/rdf/splitters.hpp"
#include "syntax/rdf/xml_scope.hpp"
#include "syntax/rdf/xml_statements.hpp"

namespace sequoia::syntax::rdf {
namespace {

bool is_only_blanks(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte <= ' '; });
}

class RdfXmlSplitter : public XmlParser {
 public:
  RdfXmlSplitter(GraphBuilder& builder, RedlandParser& parser)
      : XmlParser(builder.document()), builder_(builder), graph_(builder.graph()), out_(builder, parser) {}

 private:
  // A resource is a property element with the parse type "Resource", which is a node as well.
  enum class Role : std::uint8_t { root, node, resource, property, collection, xml_literal, markup, ignored };
  // The first four name a node.
  enum class Attribute : std::uint8_t { about, id, node_id, resource, datatype, parse_type, type, property, other };

  struct Element {
    Role role;
    Node predicate = none<Node>;  // None if the triples of this property element are skipped or lost.
    Node object = none<Node>;     // That an attribute names.
    Node datatype = none<Node>;
    bool has_object = false;                              // In an attribute or as a child.
    std::vector<std::pair<Node, Node>> description = {};  // What its attributes say of the object.
    std::size_t members = 0;                              // Of a node: its rdf:li so far.
  };

  struct RecentName {
    std::string name;
    std::size_t scope_version = 0;
    Node node = none<Node>;
  };

  void start_element(std::string_view name, Attributes attributes) override {
    if (open_.size() >= max_xml_depth)
      fail("XML elements are nested more than " + std::to_string(max_xml_depth) + " deep");
    scope_.enter(attributes);
    builder_.move_to(offset());
    if (open_.empty()) return start_root(name, attributes);
    switch (open_.back().role) {
      case Role::node:
      case Role::resource:
        return start_property(name, attributes);
      case Role::xml_literal:
      case Role::markup:
        if (!out_.open_markup(name, attributes, scope_))
          lose_xml_literal("a prefix in this XML literal is not declared");
        return open_.push_back({Role::markup});
      case Role::ignored:
        return open_.push_back({Role::ignored});
      default:
        return start_node(name, attributes);
    }
  }

  void end_element(std::string_view name) override {
    const Element& element = open_.back();
    if (element.role == Role::node || element.role == Role::resource) out_.close_node();
    if (element.role == Role::property) end_property(element);
    if (element.role == Role::markup) out_.close_markup(name);
    if ((element.role == Role::collection || element.role == Role::xml_literal) && element.predicate != none<Node>) {
      out_.close_property(element.predicate);
    }
    if (element.role == Role::xml_literal && std::exchange(xml_literal_is_lost_, false))
      out_.retract(xml_literal_start_);
    text_.clear();
    open_.pop_back();
    scope_.leave();
    if (builder_.has_enough()) stop();
  }

  void characters(std::string_view text) override {
    const Role role = open_.back().role;
    if (in_xml_literal()) return out_.add_text(text);
    if (role == Role::property) {
      text_ += text;
    } else if (role != Role::ignored && !is_only_blanks(text)) {
      forgive_stray(text);
    }
  }

  void comment(std::string_view text) override {
    if (in_xml_literal()) out_.add_comment(text);
  }

  void processing_instruction() override {
    if (in_xml_literal()) lose_xml_literal("a processing instruction in an XML literal is not supported");
  }

  bool in_xml_literal() const {
    return !open_.empty() && (open_.back().role == Role::xml_literal || open_.back().role == Role::markup);
  }

  // Flaws.

  void forgive(std::string cause) { builder_.flaws().forgive({offset(), std::move(cause)}); }

  void forgive_stray(std::string_view text) {
    forgive("the text " + in_quotes(text.substr(text.find_first_not_of(" \t\r\n"))) +
            " belongs to no property, and is ignored");
  }

  // A part of the innermost node, which has this predicate if that is known.
  void lose(Node predicate, std::string cause) {
    if (predicate != none<Node> && builder_.annotates(predicate))
      return forgive(cause + ", so its annotation is ignored");
    builder_.flaws().omit({offset(), std::move(cause)});
    out_.spoil();
  }

  void lose_xml_literal(std::string cause) {
    if (!std::exchange(xml_literal_is_lost_, true)) lose(none<Node>, std::move(cause));
  }

  // Names.

  bool is_rdf(std::string_view name, std::string_view local) const {
    return name.ends_with(local) && local_name(name) == local && scope_.namespace_of(prefix_of(name)) == rdf_namespace;
  }

  // Of an element or an attribute; none<Node> if it is lost. One without a namespace is a relative IRI, as in the OWL
  // API, unless it seems meant as a term of OWL.
  Node node_named(std::string_view name, bool is_attribute = false) {
    RecentName& recent =
        recent_names_[(name.size() * 29 + name[name.size() / 2] * 7 + name.back()) % recent_names_.size()];
    if (!is_attribute && recent.scope_version == scope_.version() && recent.name == name) return recent.node;
    const std::string_view prefix = prefix_of(name);
    const std::string_view space = prefix.empty() && is_attribute ? "" : scope_.namespace_of(prefix);
    if (!space.empty()) {
      recent.name = name;
      recent.scope_version = scope_.version();
      return recent.node = builder_.iri(iri_.assign(space).append(local_name(name)), scope_.base());
    }
    const auto is_logic = [&](std::string_view known) {
      const Node node = graph_.find_iri(expand_vocabulary(std::string(known).append(name)));
      return node != none<Node> && is_vocabulary(node) && !is_builtin_annotation(node);
    };
    if (!prefix.empty() || is_logic("owl:") || is_logic("rdfs:")) {
      lose(none<Node>, prefix.empty() ? in_quotes(name) + " has no namespace" : unknown_prefix_message(name));
      return none<Node>;
    }
    forgive(in_quotes(name) + " has no namespace, and is read as a relative IRI");
    return builder_.unresolved_iri(name);
  }

  // Those of RDF need no prefix, as its first specification allowed.
  Attribute attribute_named(std::string_view name) const {
    using enum Attribute;
    static constexpr std::pair<std::string_view, Attribute> own[] = {
        {"resource", resource}, {"about", about},          {"datatype", datatype}, {"ID", id},
        {"nodeID", node_id},    {"parseType", parse_type}, {"type", type},         {"bagID", other}};
    if (name.starts_with("xml:") || declares_namespace(name)) return other;
    const std::optional<Attribute> known = look_up(own, local_name(name));
    return known && (prefix_of(name).empty() || scope_.namespace_of(prefix_of(name)) == rdf_namespace) ? *known
                                                                                                       : property;
  }

  // rdf:ID is read like rdf:about, so it may be repeated or be no XML name, as every OWL tool allows.
  Node node_in(Attribute attribute, std::string_view value) {
    if (attribute == Attribute::node_id) return builder_.blank(value);
    return builder_.iri(attribute == Attribute::id ? iri_.assign("#").append(value) : value, scope_.base());
  }

  // none<Node> if it is lost.
  Node literal(Node predicate, std::string_view text, Node datatype = none<Node>) {
    const std::string_view language = datatype == none<Node> ? scope_.language() : "";
    if (std::ranges::all_of(language, is_tag_letter)) return builder_.literal(text, datatype, language);
    lose(predicate, in_quotes(language) + " is not a language tag");
    return none<Node>;
  }

  // What a property attribute or rdf:type says. Either node is none<Node> if it is lost.
  std::pair<Node, Node> statement_in(Attribute attribute, std::string_view name, std::string_view value) {
    if (attribute == Attribute::type) return {"rdf:type"_node, node_in(attribute, value)};
    const Node predicate = node_named(name, true);
    return {predicate, literal(predicate, value)};
  }

  void add(Node predicate, Node object) {
    if (predicate != none<Node> && object != none<Node>) out_.add(predicate, object);
  }

  // Nodes.

  void start_root(std::string_view name, Attributes attributes) {
    builder_.flaws().note_statement();
    for (Attributes at = attributes; *at != nullptr; at += 2) {
      if (declares_namespace(*at)) builder_.add_prefix(prefix_of(*at).empty() ? "" : local_name(*at), at[1]);
    }
    if (local_name(name) == "RDF" && !is_rdf(name, "RDF")) fail(in_quotes(name) + " is not in the RDF namespace");
    open_.push_back({Role::root});
    if (local_name(name) == "RDF") return;
    start_node(name, attributes);
    open_.erase(open_.begin());
  }

  void start_node(std::string_view name, Attributes attributes) {
    Element& parent = open_.back();
    const bool is_typed = !is_rdf(name, "Description");
    const Node type = is_typed ? node_named(name) : none<Node>;
    const bool is_markup =
        is_typed && has_literal_text(parent) && !is_syntax_type(type) &&
        !has_any(attributes, {Attribute::about, Attribute::id, Attribute::node_id, Attribute::resource});
    if (!is_markup && !is_only_blanks(text_)) forgive_stray(text_);
    text_.clear();
    if (std::exchange(parent.has_object, true) && parent.role == Role::property && !is_markup) {
      forgive("a property has several objects, and is read once for each");
    }
    if (is_markup) {
      const std::string cause = "the element " + in_quotes(name) + " stands in the text of a property";
      if (parent.predicate == none<Node>) forgive(cause);
      if (parent.predicate != none<Node>) lose(parent.predicate, cause);
      parent.role = Role::ignored;
      return open_.push_back({Role::ignored});
    }
    const Link link{parent.predicate, parent.role == Role::collection};
    if (is_rdf(name, "RDF") || is_meant_as_property(type, attributes)) return skip_misplaced_node(name, link);
    describe_node(type, link, attributes);
    open_.push_back({Role::node});
  }

  bool has_literal_text(const Element& property) const {
    return property.role == Role::property && (property.datatype != none<Node> || !is_only_blanks(text_));
  }

  static bool is_builtin_property(Node name) { return is_syntax_predicate(name) || is_builtin_annotation(name); }

  bool is_meant_as_property(Node name, Attributes attributes) const {
    if (name == none<Node> || is_syntax_type(name)) return false;
    return is_builtin_property(name) || has_any(attributes, {Attribute::datatype, Attribute::parse_type}) ||
           (graph_.has(name, trait::property) && has_any(attributes, {Attribute::resource}));
  }

  // A list keeps its length.
  void skip_misplaced_node(std::string_view name, Link link) {
    out_.open_node(none<Node>, link, offset());
    lose(none<Node>, "expected the element of a node, found the property " + in_quotes(name));
    out_.close_node();
    open_.push_back({Role::ignored});
  }

  void describe_node(Node type, Link link, Attributes attributes) {
    Node subject = none<Node>;
    bool has_two_names = false;
    bool has_properties = false;
    for (Attributes at = attributes; *at != nullptr; at += 2) {
      const Attribute attribute = attribute_named(*at);
      has_properties |= attribute == Attribute::type || attribute == Attribute::property;
      if (attribute > Attribute::resource) continue;
      if (attribute == Attribute::resource)
        forgive("a node is named with " + in_quotes(*at) + ", which is read as 'rdf:about'");
      const Node named = node_in(attribute, at[1]);
      has_two_names |= subject != none<Node> && subject != named;
      subject = named;
    }
    out_.open_node(has_two_names ? none<Node> : subject, link, offset());
    if (has_two_names) lose(none<Node>, "the attributes of this element name two different nodes");
    add("rdf:type"_node, type);
    for (; has_properties && *attributes != nullptr; attributes += 2) {
      const Attribute attribute = attribute_named(*attributes);
      if (attribute != Attribute::type && attribute != Attribute::property) continue;
      const auto [predicate, object] = statement_in(attribute, attributes[0], attributes[1]);
      add(predicate, object);
    }
  }

  // Properties.

  void start_property(std::string_view name, Attributes attributes) {
    const Node predicate = is_rdf(name, "li")
                               ? builder_.iri(std::string(rdf_namespace) + '_' + std::to_string(++open_.back().members))
                               : node_named(name);
    const bool is_known =
        predicate != none<Node> && (is_builtin_property(predicate) || graph_.has(predicate, trait::property));
    if (!is_known &&
        (is_rdf(name, "Description") || is_syntax_type(predicate) || has_any(attributes, {Attribute::about}))) {
      lose(none<Node>, "expected the element of a property, found the node " + in_quotes(name));
      return open_.push_back({Role::ignored});
    }
    Element& element = open_.emplace_back(Element{Role::property});
    if (predicate != none<Node> && !out_.skips(predicate)) element.predicate = predicate;
    const char* parse_type = nullptr;
    for (; *attributes != nullptr; attributes += 2) {
      const Attribute attribute = attribute_named(*attributes);
      if (attribute == Attribute::parse_type) parse_type = attributes[1];
      read_attribute(element, attribute, attributes[0], attributes[1]);
    }
    if (parse_type == nullptr) return;
    if (element.has_object || !element.description.empty()) {
      lose(predicate, "an element with 'rdf:parseType' cannot name or describe its object");
      element.predicate = none<Node>;
    }
    start_parsed_property(element, parse_type);
  }

  bool has_any(Attributes attributes, std::initializer_list<Attribute> kinds) const {
    for (; *attributes != nullptr; attributes += 2) {
      if (std::ranges::find(kinds, attribute_named(*attributes)) != kinds.end()) return true;
    }
    return false;
  }

  // rdf:ID only reifies the triple here.
  void read_attribute(Element& element, Attribute attribute, std::string_view name, std::string_view value) {
    if (attribute == Attribute::type || attribute == Attribute::property) {
      element.description.push_back(statement_in(attribute, name, value));
    } else if (attribute == Attribute::datatype) {
      element.datatype = element.predicate == none<Node> ? "rdfs:Literal"_node : node_in(attribute, value);
    } else if (attribute <= Attribute::resource && attribute != Attribute::id) {
      if (attribute == Attribute::about)
        forgive("a property has " + in_quotes(name) + ", which is read as 'rdf:resource'");
      if (std::exchange(element.has_object, true)) {
        lose(element.predicate, "the attributes of this element name two objects");
        element.predicate = none<Node>;
      }
      element.object = node_in(attribute, value);
    }
  }

  void start_parsed_property(Element& element, std::string_view parse_type) {
    if (parse_type == "Resource") {
      element.role = Role::resource;
      return out_.open_node(none<Node>, {element.predicate}, offset());
    }
    const bool is_collection = parse_type.ends_with("ollection");
    element.role =
        is_collection ? Role::collection : (element.predicate == none<Node> ? Role::ignored : Role::xml_literal);
    xml_literal_start_ = out_.size();
    if (element.predicate != none<Node>)
      out_.open_property(element.predicate, is_collection ? "Collection" : "Literal");
  }

  void end_property(const Element& element) {
    const bool has_text = !is_only_blanks(text_);
    if (has_text && element.has_object) forgive_stray(text_);
    if (!element.description.empty() && (element.object != none<Node> || (!has_text && !element.has_object))) {
      out_.open_node(element.object, {element.predicate}, offset());
      for (const auto& [predicate, object] : element.description) add(predicate, object);
      return out_.close_node();
    }
    if (element.predicate == none<Node>) return;
    if (!element.description.empty()) lose(element.predicate, "the attributes of this property describe no node");
    add(element.predicate, element.has_object ? element.object : literal(element.predicate, text_, element.datatype));
  }

  GraphBuilder& builder_;
  const Graph& graph_;
  XmlStatements out_;
  XmlScope scope_;
  std::vector<Element> open_;
  std::string text_;  // Of the innermost property, since the last tag.
  std::string iri_;
  std::array<RecentName, 256> recent_names_;  // A file uses a few names over and over.
  std::size_t xml_literal_start_ = 0;
  bool xml_literal_is_lost_ = false;
};

}  // namespace

void split_rdfxml(GraphBuilder& builder, RedlandParser& parser) { RdfXmlSplitter(builder, parser).parse(); }

}  // namespace sequoia::syntax::rdf
