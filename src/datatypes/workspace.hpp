// What all steps of one lowering share.
#pragma once

#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "datatypes/definitions.hpp"
#include "datatypes/lower.hpp"
#include "datatypes/values/datatype_map.hpp"
#include "owl/internal.hpp"

namespace sequoia::datatypes {

struct Workspace {
  Workspace(owl::Terms& store, std::span<const owl::Term> axioms, owl::Omissions& omitted, const Limits& allowed,
            Shortcuts chosen)
      : terms(store),
        given(axioms),
        omissions(omitted),
        limits(allowed),
        shortcuts(chosen),
        map(store, allowed),
        definitions(store, axioms, map, omitted) {}

  owl::Term fresh_class(std::string_view hint) { return owl::fresh_entity(terms, owl::Kind::Class, hint); }
  void add(owl::Kind kind, std::span<const owl::Term> operands) { result.push_back(terms.make(kind, operands)); }
  void add(owl::Kind kind, std::initializer_list<owl::Term> operands) { add(kind, std::span(operands)); }
  void imply(owl::Term sub, owl::Term super) {
    if (sub != super) add(owl::Kind::SubClassOf, {sub, super});
  }
  void keep_apart(std::span<const owl::Term> classes) {
    if (classes.size() > 1) add(owl::Kind::DisjointClasses, classes);
  }
  void cover(owl::Term whole, std::span<const owl::Term> parts) {
    imply(whole, parts.size() == 1 ? parts[0] : terms.make(owl::Kind::ObjectUnionOf, parts));
  }
  void omit(std::string_view kind, owl::Term culprit) { omissions.add(kind, terms, culprit); }

  owl::Terms& terms;
  std::span<const owl::Term> given;
  owl::Omissions& omissions;
  const Limits& limits;
  Shortcuts shortcuts;
  DatatypeMap map;
  Definitions definitions;
  std::vector<owl::Term> result;
};

}  // namespace sequoia::datatypes
