#include "syntax/json/jsonld.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "syntax/common/grammar.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/imports/paths.hpp"
#include "syntax/input/source.hpp"
#include "syntax/json/context.hpp"

namespace sequoia::syntax::json {
namespace {

using rdf::Node;
using rdf::operator""_node;  // NOLINT(misc-unused-using-decls): the check does not see literals
using Nodes = std::vector<Node>;

std::span<const Json> one_or_many(const Json& value) {
  return value.type == Json::Type::array ? std::span(value.items) : std::span(&value, 1);
}

class LinkedDataReader {
 public:
  explicit LinkedDataReader(rdf::GraphBuilder& builder) : builder_(builder) {}

  void run() {
    const Json root = parse_json(builder_.document());
    try {
      values_of(root, {}, Context());
      if (!has_triples_) throw Flaw{0, "the JSON-LD has no triples"};
    } catch (const Flaw& flaw) {
      builder_.flaws().refuse(flaw);
    }
  }

 private:
  // An object with its context, and its keys expanded.
  struct Object {
    Context context;
    std::vector<std::pair<std::string, const Json*>> members = {};

    // Null if it is absent.
    const Json* find(std::string_view keyword) const {
      const auto member = std::ranges::find(members, keyword, [](const auto& pair) { return pair.first; });
      return member != members.end() ? member->second : nullptr;
    }
  };

  Object expand_keys(const Json& value, const Context& outer) {
    if (value.type != Json::Type::object)
      throw Flaw{value.offset, "expected an object as the value of " + in_quotes(value.key)};
    Object object{Context(&outer)};
    if (const Json& contexts = value["@context"]; !contexts.key.empty()) {
      for (const Json& local : one_or_many(contexts)) apply_context(local, object.context);
    }
    for (const Json& member : value.items) {
      if (member.key != "@context") object.members.emplace_back(object.context.expand(member.key, true), &member);
    }
    return object;
  }

  void apply_context(const Json& local, Context& context) {
    if (!local.is_string()) {
      for (const Json& entry : local.items) {
        if (entry.text.ends_with('#') || entry.text.ends_with('/')) add_prefix(entry);
      }
      return context.apply(local);
    }
    const Json& contexts = context_file(local)["@context"];
    try {
      if (contexts.key.empty()) throw Flaw{};
      for (const Json& inner : one_or_many(contexts)) context.apply(inner);
    } catch (const Flaw& flaw) {
      throw Flaw{local.offset, "in the context " + in_quotes(local.text) + ": " +
                                   (flaw.cause.empty() ? "there is no '@context'" : flaw.cause)};
    }
  }

  void add_prefix(const Json& entry) {
    if (!has_triples_ && !entry.key.starts_with('@')) builder_.add_prefix(entry.key, entry.text);
  }

  const Json& context_file(const Json& reference) {
    const std::string& own_path = builder_.document().path;
    const std::string path = own_path.empty() ? "" : local_path(reference.text, folder_of(own_path));
    if (!is_plain_file(path)) {
      throw Flaw{reference.offset, "the context " + in_quotes(reference.text) +
                                       " is no local file, and remote contexts are not supported"};
    }
    if (!context_files_.contains(path)) {
      const Source source =
          prepare_source(Bytes::read(path, path), path, {.format = Format::jsonld, .confidential = true});
      context_files_.emplace(path, parse_json(source.document));
      builder_.add_context(path);
    }
    return context_files_.at(path);
  }

  // Values.

  Nodes values_of(const Json& value, const TermDefinition& term, const Context& context) {
    Nodes nodes;
    add_values(value, term, context, false, nodes);
    return nodes;
  }

  Node list_of(const Json& value, const TermDefinition& term, const Context& context) {
    Nodes members;
    for (const Json& item : one_or_many(value)) add_values(item, term, context, true, members);
    Node list = "rdf:nil"_node;
    for (auto member = members.rbegin(); member != members.rend(); ++member) {
      const Node cell = fresh_node();
      add({cell, "rdf:first"_node, *member});
      add({cell, "rdf:rest"_node, std::exchange(list, cell)});
    }
    return list;
  }

  void add_values(const Json& value, const TermDefinition& term, const Context& context, bool in_list, Nodes& nodes) {
    builder_.move_to(value.offset);
    if (value.type == Json::Type::array) {
      if (in_list) return nodes.push_back(list_of(value, term, context));
      for (const Json& item : value.items) add_values(item, term, context, false, nodes);
    } else if (value.type == Json::Type::object) {
      add_object(expand_keys(value, context), term, nodes);
    } else if (value.is_string() && term.type.starts_with('@')) {
      nodes.push_back(node_named(value, context, term.type == "@vocab"));
    } else if (!value.is_null()) {
      const bool is_typed = !term.type.empty() && !term.type.starts_with('@');
      nodes.push_back(literal(value, is_typed ? iri(value, term.type, context) : none<Node>,
                              term.language.value_or(context.language())));
    }
  }

  void add_object(const Object& object, const TermDefinition& term, Nodes& nodes) {
    const Context& context = object.context;
    if (const Json* list = object.find("@list")) return nodes.push_back(list_of(*list, term, context));
    if (const Json* set = object.find("@set")) return add_values(*set, term, context, false, nodes);
    const Json* const value = object.find("@value");
    if (value == nullptr) return nodes.push_back(describe_node(object));
    for (const auto& [key, member] : object.members) {
      if (key != "@value" && key != "@type" && key != "@language" && key != "@index")
        refuse_feature(*member, member->key + " beside @value");
    }
    const Json* const type = object.find("@type");
    const Json* const language = object.find("@language");
    const Node datatype = type != nullptr ? node_named(*type, context, true) : none<Node>;
    if (datatype != none<Node> && !builder_.graph().is_iri(datatype))
      refuse_feature(*type, "a blank node as a datatype");
    if (!value->is_null()) nodes.push_back(literal(*value, datatype, language != nullptr ? string_in(*language) : ""));
  }

  Node literal(const Json& value, Node datatype, const std::string& language) {
    if (value.type >= Json::Type::array) throw Flaw{value.offset, "expected a string, a number or a boolean"};
    if (!std::ranges::all_of(language, is_tag_letter))
      throw Flaw{value.offset, in_quotes(language) + " is not a language tag"};
    if (datatype == none<Node> && !value.is_string()) {
      datatype = builder_.iri(rdf::expand_vocabulary(value.type == Json::Type::boolean   ? "xsd:boolean"
                                                     : value.type == Json::Type::integer ? "xsd:integer"
                                                                                         : "xsd:double"));
    }
    return builder_.literal(value.text, datatype, datatype == none<Node> ? language : "");
  }

  // Nodes.

  Node fresh_node() { return builder_.unlabelled_blank(std::to_string(++unlabelled_nodes_)); }

  Node node_named(const Json& value, const Context& context, bool in_vocabulary) {
    const std::string name = context.expand(string_in(value), in_vocabulary);
    if (name.starts_with('@')) refuse_feature(value, name + " as a name");
    if (name.starts_with("_:")) return builder_.blank(name.substr(2));
    if (name.empty() && in_vocabulary && context.find(value.text) != nullptr)
      refuse_feature(value, "a null term as a name");
    return iri(value, name.empty() ? value.text : name, context);
  }

  // By the standard, "owl:Class" without its prefix is an IRI, but the ontology would be lost in silence.
  Node iri(const Json& place, const std::string& text, const Context& context) {
    if (rdf::expand_vocabulary(text) != text) throw Flaw{place.offset, unknown_prefix_message(text)};
    return builder_.iri(text, context.base());
  }

  Node describe_node(const Object& object) {
    const Context& context = object.context;
    const Json* const id = object.find("@id");
    const Node subject = id != nullptr ? node_named(*id, context, false) : fresh_node();
    for (const auto& [key, member] : object.members) {
      if (key != "@type") continue;
      for (const Json& type : one_or_many(*member)) add({subject, "rdf:type"_node, type_in(type, context)});
    }
    for (const auto& [key, member] : object.members) {
      if (key == "@graph" || key == "@included") {
        values_of(*member, {}, context);
      } else if (key == "@reverse") {
        const Object reversed = expand_keys(*member, context);
        for (const auto& [name, value] : reversed.members) add_property(subject, name, *value, reversed.context, true);
      } else if (key != "@id" && key != "@type" && key != "@index") {
        add_property(subject, key, *member, context, false);
      }
    }
    return subject;
  }

  // rdflib writes a blank type as an object.
  Node type_in(const Json& type, const Context& context) {
    if (type.type != Json::Type::object) return node_named(type, context, true);
    builder_.flaws().forgive({type.offset, "'@type' has an object instead of a name, and it is read as a node"});
    return describe_node(expand_keys(type, context));
  }

  void add_property(Node subject, const std::string& key, const Json& value, const Context& context, bool is_reversed) {
    if (key.starts_with('@') || key.starts_with("_:")) refuse_feature(value, key);
    const TermDefinition* const definition = context.find(value.key);
    if (key.empty()) {
      if (definition == nullptr)
        builder_.flaws().forgive(
            {value.offset, "the context does not define " + in_quotes(value.key) + ", so it is ignored"});
      return;
    }
    const TermDefinition term = definition != nullptr ? *definition : TermDefinition();
    const Node predicate = iri(value, key, context);
    for (const Node object : contents_of(value, term, context)) {
      if (is_reversed == term.is_reverse) {
        add({subject, predicate, object});
      } else if (builder_.graph().is_literal(object)) {
        throw Flaw{value.offset, "the reverse property " + in_quotes(value.key) + " has a literal"};
      } else {
        add({object, predicate, subject});
      }
    }
  }

  Nodes contents_of(const Json& value, TermDefinition term, const Context& context) {
    const bool is_object = value.type == Json::Type::object;
    if (term.container == "@list" && !value.is_null() &&
        !(is_object && expand_keys(value, context).find("@list") != nullptr)) {
      return {list_of(value, term, context)};
    }
    if (!is_object || term.container.empty() || term.container == "@list") return values_of(value, term, context);
    Nodes nodes;
    for (const Json& entry : value.items) {
      if (term.container == "@language") term.language = context.expand(entry.key, true) == "@none" ? "" : entry.key;
      add_values(entry, term, context, false, nodes);
    }
    return nodes;
  }

  void add(const rdf::Triple& triple) {
    has_triples_ = true;
    builder_.flaws().note_statement();
    builder_.add(triple);
  }

  rdf::GraphBuilder& builder_;
  std::map<std::string, Json> context_files_;
  std::size_t unlabelled_nodes_ = 0;
  bool has_triples_ = false;
};

}  // namespace

void read_jsonld(rdf::GraphBuilder& builder) { LinkedDataReader(builder).run(); }

}  // namespace sequoia::syntax::json
