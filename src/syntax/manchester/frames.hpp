// Frames, their sections and the axioms that stand outside frames.
#pragma once

#include <string_view>
#include <vector>

#include "syntax/common/grammar.hpp"
#include "syntax/manchester/expressions.hpp"

namespace sequoia::syntax::manchester {

// The kind of entity that a keyword opens a frame for.
std::optional<owl::Kind> frame_kind(const Token& token);

// Whether it opens a frame, an axiom outside frames or a directive. No section has such a keyword.
bool opens_statement(const Token& token);

class Frames {
 public:
  Frames(Lexer& lexer, Builder& builder)
      : lexer_(lexer), builder_(builder), values_(lexer, builder), expressions_(lexer, values_, builder) {}

  // Reads one frame, or one axiom outside frames.
  void read();
  // The same after the keyword that opens a frame.
  void read_frame(owl::Kind kind);

  // The axioms on one line that do not start as a frame does.
  void read_chain_line();           // r o s SubPropertyOf t
  void read_fact_line();            // a r b, or not (a r b)
  void read_characteristic_line();  // Transitive: r

  owl::Term wrong_guess() const { return expressions_.wrong_guess(); }

 private:
  owl::Term read_subject(owl::Kind kind);
  bool read_section(owl::Kind frame, owl::Term subject);
  bool read_special_section(owl::Kind frame, owl::Term subject);
  void read_characteristic(owl::Kind frame, owl::Term subject);
  owl::Term chain();
  void read_fact(owl::Term subject, bool is_negative);
  void read_key(owl::Term subject);
  void read_properties(owl::Kind object_axiom, owl::Kind data_axiom);

  owl::Term item(Operand operand);
  // Annotations, and then items with commas between them.
  std::vector<owl::Term> list(Operand operand, std::vector<owl::Term> items = {});
  // Calls `read_item` for each item of a list in which every item may have annotations.
  template <typename Action>
  void for_each_annotated(Action read_item);

  Lexer& lexer_;
  Builder& builder_;
  Values values_;
  Expressions expressions_;
};

}  // namespace sequoia::syntax::manchester
