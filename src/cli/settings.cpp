#include "cli/settings.hpp"

#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

// So that a kind can be typed without quotes.
std::string as_one_word(std::string_view kind) {
  std::string word = lower_case(kind.substr(std::min(kind.size(), kind.find_first_not_of(' '))));
  std::ranges::replace(word, ' ', '-');
  return word;
}

}  // namespace

bool Settings::allows(std::string_view incomplete) const {
  return std::ranges::all_of(split(incomplete, ';'), [&](std::string_view kind) {
    return std::ranges::find(allowed, as_one_word(kind), as_one_word) != allowed.end();
  });
}

}  // namespace sequoia::cli
