#include "syntax/common/scanner.hpp"

#include <cstring>

#include "syntax/common/find_any.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/grammar.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/iri.hpp"

namespace sequoia::syntax {

void Scanner::skip_comment() { at_ = find_line_end(at_, end_); }

std::string_view Scanner::unusual_word(const Delimiters& delimiters) {
  word_.clear();
  for (; at_ != end_ && !delimiters.end_word_before(rest()); ++at_) {
    if (*at_ == '\\' && ++at_ == end_) fail("the file ends with a backslash");
    word_ += *at_;
  }
  word_ = printable_iri(word_);
  return word_;
}

std::string_view Scanner::full_iri() {
  const char* const start = at_ + 1;
  const char* const stop = find_any<' ', '>', '<', '"', 0x7F>(start, end_);
  if (stop == end_ || *stop != '>') return unusual_iri();
  at_ = stop + 1;
  return {start, stop};
}

// Published files have IRIs with spaces and quotes, but a line end or a second '<' means that the '>' is missing.
std::string_view Scanner::unusual_iri() {
  const std::string_view text = rest();
  const std::size_t stop = text.find_first_of("<>\n\r", 1);
  if (stop == std::string_view::npos || text[stop] != '>') {
    fail("the IRI " + in_quotes(text.substr(0, stop)) + " has no closing '>'");
  }
  iri_ = printable_iri(text.substr(1, stop - 1));
  at_ += stop + 1;
  return iri_;
}

std::string_view Scanner::raw_string() {
  const char quote = *at_;
  const char* const start = at_ + 1;
  for (const char* stop = start; stop != end_; ++stop) {
    stop = static_cast<const char*>(std::memchr(stop, quote, end_ - stop));
    if (stop == nullptr) break;
    const char* backslashes = stop;
    while (backslashes[-1] == '\\') --backslashes;
    if ((stop - backslashes) % 2 == 0) {
      at_ = stop + 1;
      return {start, stop};
    }
  }
  fail("the string " + in_quotes({start, end_}) + " has no closing quote");
}

// Only quotes and the backslash have escapes. Any other backslash stands for itself, as in the pattern "\d+".
std::string_view Scanner::unescape(std::string_view raw) {
  if (raw.find('\\') == std::string_view::npos) return raw;
  const char quote = raw.data()[-1];
  string_.clear();
  for (std::size_t position = 0; position < raw.size(); ++position) {
    const bool escapes = raw[position] == '\\' && position + 1 < raw.size();
    if (escapes && (raw[position + 1] == quote || raw[position + 1] == '\\')) ++position;
    string_ += raw[position];
  }
  return string_;
}

std::string_view Scanner::language_tag() {
  if (!accept('@')) return {};
  const char* const start = at_;
  while (at_ != end_ && is_tag_letter(*at_)) ++at_;
  if (at_ == start) fail_expected("a language tag");
  return {start, at_};
}

bool Scanner::accept_datatype_mark() {
  if (!accept('^')) return false;
  expect('^');
  return true;
}

void Scanner::fail(const std::string& cause) const { throw Flaw{offset(), cause}; }

void Scanner::refuse(const std::string& cause) const { fail_at(document_, offset(), cause); }

void Scanner::fail_expected(std::string_view what) {
  const std::string expected = "expected " + std::string(what);
  if (at_end()) fail(expected + ", but the file ends");
  const std::string_view text = rest();
  const std::size_t size = text.front() == '(' || text.front() == ')' ? 1 : text.find_first_of(" \t\r\n()", 1);
  fail(expected + ", found " + in_quotes(text.substr(0, size)));
}

}  // namespace sequoia::syntax
