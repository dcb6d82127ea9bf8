// Statements in functional syntax, one a line and sorted bytewise.
#include <algorithm>
#include <map>

#include "output/functional.hpp"
#include "output/incomplete.hpp"
#include "output/triples.hpp"
#include "taxonomy/iri_order.hpp"

namespace sequoia::output {
namespace {

// The lines lie in one text, since there may be millions.
class LineList {
 public:
  explicit LineList(const owl::Terms& terms) : terms_(terms) {}

  void add(std::string_view line) {
    text_ += line;
    ends_.push_back(text_.size());
  }

  void add(owl::Kind kind, std::span<const owl::Term> operands) {
    open(kind, operands);
    add(")\n");
  }

  void add(const inferences::Statement& statement) {
    const auto [kind, subject, object, property] = statement;
    if (kind == owl::Kind::ClassAssertion) return add(kind, std::array{object, subject});
    if (kind != owl::Kind::Declaration && property == none<owl::Term>) return add(kind, std::array{subject, object});
    if (owl::is_assertion(kind)) return add(kind, std::array{property, subject, object});
    if (kind == owl::Kind::Declaration) {
      open(kind, {});
      open(terms_.kind(subject), std::array{subject});
    } else {
      open(kind, std::array{subject});
      text_ += ' ';
      open(owl::Kind::ObjectSomeValuesFrom, std::array{property, object});
    }
    add("))\n");
  }

  void append_sorted_to(std::string& out) const {
    std::vector<std::string_view> lines;
    std::size_t start = 0;
    for (const std::size_t end : ends_) {
      lines.push_back(std::string_view(text_).substr(start, end - start));
      start = end;
    }
    out.reserve(out.size() + text_.size() + 2);
    for (const taxonomy::Position line : taxonomy::line_order(lines)) out += lines[line];
  }

 private:
  void open(owl::Kind kind, std::span<const owl::Term> operands) {
    text_.append(owl::name_of(kind)).push_back('(');
    for (const owl::Term& operand : operands) {
      if (&operand != operands.data()) text_ += ' ';
      if (is_top_or_bottom(operand) || !owl::is_entity(terms_.kind(operand))) {
        text_ += spell(terms_, operand);
      } else {
        text_.append("<").append(terms_.text(operand)).push_back('>');
      }
    }
  }

  const owl::Terms& terms_;
  std::string text_;
  std::vector<std::size_t> ends_;
};

void append_lines(std::string& out, const StatementView& view) {
  LineList lines(view.terms);
  std::map<std::pair<owl::Kind, owl::Term>, std::vector<owl::Term>> groups;
  for (const inferences::Statement& statement : view.statements) {
    if (statement.joins_a_group()) {
      groups[{statement.kind, statement.object}].push_back(statement.subject);
    } else if (statement.kind != owl::Kind::Declaration || !is_top_or_bottom(statement.subject)) {
      lines.add(statement);
    }
  }
  for (auto& [group, members] : groups) {
    std::ranges::sort(members, {}, [&](owl::Term member) { return view.terms.text(member); });
    members.insert(members.begin(), group.second);
    lines.add(group.first, members);
  }
  const owl::Label* last = nullptr;
  for (const owl::Term entity : view.with_labels ? entities_of(view) : std::vector<owl::Term>()) {
    const owl::Label* label = is_top_or_bottom(entity) ? nullptr : view.labels.find(view.terms.text(entity));
    if (label != nullptr && std::exchange(last, label) != label) lines.add(label_line(*label));
  }
  lines.append_sorted_to(out);
}

}  // namespace

std::string write_lines(const StatementView& view) {
  std::string out = incomplete_line(view.incomplete);
  append_lines(out, view);
  return out;
}

std::string write_document(const StatementView& view) {
  std::string out = incomplete_line(view.incomplete).append(functional_header);
  append_lines(out, view);
  out += ")\n";
  return out;
}

}  // namespace sequoia::output
