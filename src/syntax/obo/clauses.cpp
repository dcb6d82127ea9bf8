#include "syntax/obo/clauses.hpp"

#include <algorithm>

#include "syntax/common/blanks.hpp"
#include "syntax/common/find_any.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/messages.hpp"

namespace sequoia::syntax::obo {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_blank(char letter) { return static_cast<unsigned char>(letter) <= ' '; }

// A backslash before a line end joins two lines, and counts as a blank.
void skip_blanks(std::string_view& text) {
  while (!text.empty()) {
    const bool is_narrow = is_blank(text[0]) || text.starts_with("\\\n") || text.starts_with("\\\r");
    const std::size_t size = is_narrow ? 1 : wide_blank_size(text);
    if (size == 0) return;
    text.remove_prefix(size);
  }
}

// Two backslashes are one literal backslash.
bool ends_with_escape(std::string_view line) { return (line.size() - (line.find_last_not_of('\\') + 1)) % 2 == 1; }

std::string_view trimmed(std::string_view text) {
  skip_blanks(text);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::size_t find_unescaped(std::string_view text, std::string_view letters, std::size_t from = 0) {
  for (std::size_t position = from; position < text.size(); ++position) {
    if (letters.find(text[position]) != npos) return position;
    if (text[position] == '\\') ++position;
  }
  return npos;
}

// Whether a line can stand by itself, so that a stray backslash on the line before must not swallow it.
bool stands_alone(std::string_view text) {
  const std::size_t stop = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz_-");
  return stop == npos || (stop > 0 ? text.substr(stop).starts_with(": ") : text[0] == '\n' || text[0] == '\r') ||
         text.starts_with("[Term]") || text.starts_with("[Typedef]") || text.starts_with("[Instance]");
}

// In "is_a GO:1" the colon belongs to the identifier. Taken for an unknown tag, the link would be lost in silence.
bool lacks_colon(std::string_view tag) {
  const std::size_t blank = tag.find(' ');
  if (blank == npos) return false;
  const std::string_view word = tag.substr(0, blank);
  return word == "id" || word == "relationship" || word == "domain" || word == "range" || word.find('_') != npos;
}

// A file that was cut short mostly ends inside a definition or a synonym, and nothing else gives it away.
bool has_open_string(const Clause& clause) {
  return clause.value.starts_with('"') && find_unescaped(clause.value, "\"", 1) == npos;
}

}  // namespace

StanzaScanner::StanzaScanner(const Document& document)
    : document_(document), rest_(document.text), window_(document.text, document.mapped) {}

bool StanzaScanner::next(Stanza& stanza) {
  if (at_end_) return false;
  stanza.type = type_;
  stanza.clauses.clear();
  while (!rest_.empty()) {
    const std::string_view line = next_line();
    if (line.empty() || line[0] == '!') continue;
    if (line[0] == '[') {
      open(line);
      return true;
    }
    const std::size_t colon = line.find(':');
    const std::string_view tag = trimmed(line.substr(0, colon));
    if (colon == npos || tag.empty() || lacks_colon(tag)) {
      fail(document_, line, "expected 'tag: value', found " + in_quotes(line));
    }
    stanza.clauses.push_back({tag, trimmed(line.substr(colon + 1))});
    if (rest_.empty() && has_open_string(stanza.clauses.back())) fail(document_, line, "the file ends inside a string");
  }
  at_end_ = true;
  return true;
}

bool StanzaScanner::next(std::string_view type, Stanza& stanza) {
  while (type_ != type) {
    if (rest_.empty()) return false;
    if (const std::string_view line = next_line(); line.starts_with('[')) open(line);
  }
  return next(stanza);
}

void StanzaScanner::open(std::string_view line) {
  window_.advance(line.data() - document_.text.data());
  const std::size_t close = line.find(']');
  if (close != npos) type_ = trimmed(line.substr(1, close - 1));
  const std::string_view after = close == npos ? line : trimmed(line.substr(close + 1));
  if (type_.empty() || (!after.empty() && after[0] != '!')) {
    fail(document_, line, "expected a stanza heading such as '[Term]', found " + in_quotes(line));
  }
}

std::string_view StanzaScanner::next_line() {
  for (std::size_t from = 0;;) {
    const std::size_t size = find_line_end(rest_.data() + from, rest_.data() + rest_.size()) - rest_.data();
    from = std::min(size + (rest_.substr(size).starts_with("\r\n") ? 2 : 1), rest_.size());
    if (ends_with_escape(rest_.substr(0, size)) && !stands_alone(rest_.substr(from))) continue;
    const std::string_view line = trimmed(rest_.substr(0, size));
    rest_.remove_prefix(from);
    return line;
  }
}

void References::parse(const Clause& clause, std::size_t least, std::size_t most) {
  ids_.clear();
  qualifiers_.clear();
  std::string_view text = clause.value;
  while (!text.empty() && text[0] != '!' && text[0] != '{' && text[0] != '[') ids_.push_back(take_word(text));
  // Cross-references may come before the qualifiers.
  if (text.starts_with('[')) text = trimmed(text.substr(std::min(find_unescaped(text, "]"), text.size() - 1) + 1));
  if (text.starts_with('{')) parse_qualifiers(text.substr(1));
  if (ids_.size() < least || ids_.size() > most) {
    fail(document_, clause.tag,
         in_quotes(clause.tag) + " has too " + (ids_.size() < least ? "few" : "many") +
             " identifiers: " + in_quotes(clause.value));
  }
}

void References::parse_qualifiers(std::string_view text) {
  const auto require = [&](std::size_t position) {
    if (position == npos) fail(document_, text, "expected qualifiers of the form {name=\"value\", ...}");
    return position;
  };
  for (skip_blanks(text); !text.starts_with('}'); skip_blanks(text)) {
    const std::size_t equals = require(find_unescaped(text, "=,}"));
    const std::string_view name = trimmed(text.substr(0, equals));
    text = trimmed(text.substr(text[equals] == '=' ? equals + 1 : equals));
    const bool has_quotes = text.starts_with('"');
    const std::size_t end = require(has_quotes ? find_unescaped(text, "\"", 1) : find_unescaped(text, ",}"));
    qualifiers_.push_back({name, trimmed(has_quotes ? text.substr(1, end - 1) : text.substr(0, end))});
    text = trimmed(text.substr(has_quotes ? end + 1 : end));
    if (text.starts_with(',')) text.remove_prefix(1);
  }
}

std::string_view References::qualifier(std::string_view name) const {
  for (const Clause& qualifier : qualifiers_) {
    if (qualifier.tag == name) return qualifier.value;
  }
  return {};
}

std::string_view take_word(std::string_view& text) {
  std::size_t size = 0;
  for (; size < text.size() && !is_blank(text[size]) && text[size] != '!' && text[size] != '{'; ++size) {
    if (wide_blank_size(text.substr(size)) > 0) break;
    if (text[size] != '\\' || size + 1 == text.size()) continue;
    if (text[size + 1] == '\n' || text[size + 1] == '\r') break;
    ++size;
  }
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  skip_blanks(text);
  return word;
}

// Names such as "N-{2-[...]}" are published without escapes, so a trailer is one only after a blank.
std::string_view without_trailer(std::string_view value) {
  value = trimmed(value.substr(0, value.find(" !")));
  const std::size_t brace = value.find(" {");
  const bool has_qualifiers = brace != npos && value.ends_with('}') && value.find('=', brace) != npos;
  return has_qualifiers ? trimmed(value.substr(0, brace)) : value;
}

std::string unescaped(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t position = 0; position < text.size(); ++position) {
    if (text[position] != '\\' || position + 1 == text.size()) {
      result += text[position];
      continue;
    }
    const char letter = text[++position];
    if (letter == '\r' && text.substr(position).starts_with("\r\n")) ++position;
    if (letter == '\r' || letter == '\n') continue;
    result += letter == 'n' ? '\n' : letter == 't' ? '\t' : letter == 'W' ? ' ' : letter;
  }
  return result;
}

void fail(const Document& document, std::string_view place, const std::string& cause) {
  throw Flaw{static_cast<std::size_t>(place.data() - document.text.data()), cause};
}

}  // namespace sequoia::syntax::obo
