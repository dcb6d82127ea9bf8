// Calls are written as `add ? 1 0.5`, and answered with `no`, `unknown`, or `yes` and what was bound.
#include "rules/built_ins.hpp"

#include <gtest/gtest.h>

#include <iomanip>
#include <sstream>

namespace sequoia::rules {
namespace {

constexpr std::string_view built_in_prefix = "http://www.w3.org/2003/11/swrlb#";
constexpr std::string_view datatype_prefix = "http://www.w3.org/2001/XMLSchema#";

const BuiltIn* built_in_named(const std::string& name, std::size_t arity) {
  return find_built_in(std::string(built_in_prefix) + name, arity);
}

// One of ?, 'text', 'text'@en, 12, 1.5 and form^type.
owl::Term read_argument(std::istream& words, owl::Terms& terms) {
  std::string form;
  if (words.peek() == '\'') {
    std::string language;
    words >> std::quoted(form, '\'', '\0');
    if (!words.eof() && words.peek() == '@') words.ignore() >> language;
    return terms.tagged_literal(form, language);
  }
  words >> form;
  if (form == "?") return none<owl::Term>;
  const std::size_t mark = form.find('^');
  std::string type = form.find('.') == std::string::npos ? "integer" : "decimal";
  if (mark != std::string::npos) type = form.substr(mark + 1);
  return terms.literal(form.substr(0, mark), terms.leaf(owl::Kind::Datatype, std::string(datatype_prefix) + type));
}

std::string write_argument(owl::Term literal, const owl::Terms& terms) {
  const std::string form(terms.text(terms.operand(literal, 0)));
  const std::string type(terms.text(terms.operand(literal, 1)).substr(datatype_prefix.size()));
  if (type == "string") return "'" + form + "'";
  return type == "integer" || type == "decimal" ? form : form + "^" + type;
}

std::string answer_to(const std::string& call) {
  owl::Terms terms;
  datatypes::DatatypeMap map(terms, {});
  std::istringstream words(call);
  std::string name;
  words >> name;
  std::vector<owl::Term> arguments;
  std::vector<bool> is_bound;
  while (!(words >> std::ws).eof()) {
    arguments.push_back(read_argument(words, terms));
    is_bound.push_back(arguments.back() != none<owl::Term>);
  }
  const BuiltIn* built_in = built_in_named(name, arguments.size());
  if (built_in == nullptr) return "not found";
  if (!can_evaluate(*built_in, is_bound)) return "not ready";
  const Truth truth = evaluate(*built_in, arguments, terms, map);
  if (truth != Truth::yes) return truth == Truth::no ? "no" : "unknown";
  std::string answer = "yes";
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    if (!is_bound[at]) answer += " " + write_argument(arguments[at], terms);
  }
  EXPECT_EQ(evaluate(*built_in, arguments, terms, map), Truth::yes) << call << " rejects its own result";
  return answer;
}

// Each line is a call, an arrow and the answer.
void expect_answers(const std::string& table) {
  std::istringstream lines(table);
  for (std::string line; std::getline(lines >> std::ws, line);) {
    const std::size_t arrow = line.find(" -> ");
    EXPECT_EQ(answer_to(line.substr(0, arrow)), line.substr(arrow + 4)) << line;
  }
}

TEST(BuiltIns, NeedTheirArityAndInputs) {
  EXPECT_EQ(find_built_in("http://example.org/equal", 2), nullptr);
  expect_answers(R"(
    equal 1 1 1 -> not found
    add -> not found
    sin ? 1 -> not found
    add 3 ? 1 -> not ready
    lessThan ? 1 -> not ready
    contains ? 'a' -> not ready
    equal ? ? -> not ready
    date ? 2020 ? 1 -> not ready
    equal ? 1 -> yes 1
    equal 'a' ? -> yes 'a'
    equal ? NaN^double -> no)");
}

TEST(BuiltIns, CompareNumbersAfterPromotion) {
  expect_answers(R"(
    lessThan 9 10^int -> yes
    greaterThanOrEqual -1.5 -1 -> no
    equal 1 1^float -> yes
    equal 0.1 0.1^float -> yes
    equal 0.1 1e-1^float -> yes
    equal 16777217 16777216^float -> yes
    equal +16777217 16777216^float -> yes
    equal 0.1 1e-1^double -> yes
    greaterThan 0.1^float 0.1^double -> yes
    equal 0^float -0^double -> yes
    lessThan 9007199254740992 9007199254740993 -> yes
    equal 9007199254740992^double 9007199254740993 -> yes
    equal 9007199254740996^double 9007199254740995 -> yes
    lessThan 1e308^double INF^float -> yes
    lessThanOrEqual NaN^double NaN^double -> no
    notEqual NaN^float NaN^float -> yes)");
}

TEST(BuiltIns, DoNotGuessAtLiteralsWithoutAValue) {
  expect_answers(R"(
    lessThan 1.5^integer 2 -> unknown
    lessThan 1 3000000000^int -> unknown
    lessThan 1 2-1 -> unknown
    lessThan 1 inf^double -> unknown
    notEqual 1 1^furlongs -> unknown
    add ? 1 x -> unknown)");
}

TEST(BuiltIns, CompareOtherValuesWithinTheirType) {
  expect_answers(R"(
    lessThan 'Z' 'a' -> yes
    lessThan 'z' 'é' -> yes
    lessThan 'a'@en 'b'@en -> yes
    lessThan 'a'@en 'b' -> no
    lessThan 1 '2' -> no
    notEqual 1 '1' -> yes
    lessThan false^boolean 1^boolean -> yes
    booleanNot ? 0^boolean -> yes true^boolean
    booleanNot ? 0 -> no
    equal 0A^hexBinary 0a^hexBinary -> yes
    equal 2020-01-01T12:00:00Z^dateTime 2020-01-01T13:00:00+01:00^dateTime -> yes
    lessThan 2020-01-01^date 2020-01-02T00:00:00^dateTime -> no
    lessThan 2020-01-01^date 2020-01-02Z^date -> yes
    lessThan 2020-01-01T00:00:00^dateTime 2020-01-01T14:00:00Z^dateTime -> unknown
    lessThanOrEqual 2020-01-01T00:00:00^dateTime 2020-01-01T14:00:00Z^dateTime -> yes
    equal 12:00:00^time 13:00:00Z^time -> unknown
    equal 12:00:00^time 13:00:01Z^time -> no
    equal P1Y^duration P12M^yearMonthDuration -> yes
    lessThan P1M^duration P32D^duration -> yes
    greaterThan P1M^duration P27D^duration -> yes
    lessThanOrEqual P1M^duration P31D^duration -> no
    greaterThan P1M1D^duration P1M^duration -> yes)");
}

TEST(BuiltIns, CalculateExactly) {
  expect_answers(R"(
    add ? 0.1 0.2 -1 -> yes -0.7
    add 3^double 1 2 -> yes
    add 4 1 2 -> no
    add ? 1 '2' -> no
    subtract ? 1.5 0.5 -> yes 1
    multiply ? 4294967296 4294967296 -> yes 18446744073709551616
    divide ? 1 1024 -> yes 0.0009765625
    divide ? 1 3 -> unknown
    divide ? 1 0 -> no
    integerDivide ? -7 2 -> yes -3
    integerDivide ? 7 0 -> no
    mod ? -7 2 -> yes -1
    mod ? 4.5 1.2 -> yes 0.9
    mod ? 1 0 -> no
    pow ? -2 -3 -> yes -0.125
    pow ? 2.25 0.5 -> yes 1.5
    pow ? 2 0.5 -> unknown
    pow ? 0 -1 -> no
    pow ? 10 10000 -> unknown
    pow ? 10 100000000000000000000 -> unknown
    unaryPlus ? 5^byte -> yes 5
    unaryMinus ? 5 -> yes -5
    abs ? -0.5 -> yes 0.5
    ceiling ? -1.5 -> yes -1
    floor ? -1.5 -> yes -2
    round ? -2.5 -> yes -2
    round ? 2.5 -> yes 3
    roundHalfToEven ? 2.5 -> yes 2
    roundHalfToEven ? -1.5 -> yes -2
    roundHalfToEven ? 35650 -2 -> yes 35600)");
}

TEST(BuiltIns, CalculateWithFloats) {
  expect_answers(R"(
    add ? 0.1^double 0.2 -> yes 0.30000000000000004^double
    add ? 0.1^float 0.2 -> yes 0.3^float
    multiply ? 1e38^float 10 -> yes INF^float
    divide ? -1^double 0 -> yes -INF^double
    divide ? 1 3^float -> yes 0.33333334^float
    integerDivide ? 7.5^float 2 -> yes 3
    integerDivide ? INF^float 2 -> no
    mod ? -7^double 2 -> yes -1^double
    pow ? 1.5^float 2 -> yes 2.25^float
    pow ? 2^double -1074 -> yes 5e-324^double
    pow ? 2^double 1024 -> yes INF^double
    pow ? 2^double 0.5 -> yes 1.4142135623730951^double
    pow ? 2^double 0.3 -> unknown
    unaryMinus ? 0^double -> yes -0^double
    abs ? -0^float -> yes 0^float
    round ? -0.2^double -> yes -0^double
    round ? 0.49999999999999994^double -> yes 0^double
    floor ? INF^double -> yes INF^double
    roundHalfToEven ? 150.015^float 2 -> yes 150.01^float)");
}

TEST(BuiltIns, WorkOnCodePoints) {
  expect_answers(R"(
    stringConcat ? 'a' '' 'é' -> yes 'aé'
    stringConcat ? 'a' 1 -> yes 'a1'
    stringConcat ? 'a' 1^double -> unknown
    startsWith urn:x^anyURI 'urn' -> yes
    matches urn:x^anyURI '^urn' -> yes
    stringLength ? 'é𝄞' -> yes 2
    stringLength ? 'a'@en -> no
    substring ? 'é𝄞cd' 2 -> yes '𝄞cd'
    substring ? 'abcde' 1.5 2.6 -> yes 'bcd'
    substring ? 'abcde' 0 3 -> yes 'ab'
    substring ? 'abcde' -INF^double INF^double -> yes ''
    normalizeSpace ? '  a   b ' -> yes 'a b'
    upperCase ? 'straße' -> yes 'STRASSE'
    lowerCase ? 'ÉA' -> yes 'éa'
    lowerCase ? '' -> yes ''
    translate ? 'é-b-c' 'éb-' 'e𝄞' -> yes 'e𝄞c'
    stringEqualIgnoreCase 'Straße' 'STRASSE' -> yes
    contains 'abc' 'B' -> no
    containsIgnoreCase 'abc' 'B' -> yes
    startsWith 'abc' 'ab' -> yes
    endsWith 'abc' 'ab' -> no
    substringBefore ? 'a-b-c' '-' -> yes 'a'
    substringAfter ? 'a-b-c' '-' -> yes 'b-c'
    substringAfter ? 'abc' 'x' -> yes '')");
  EXPECT_EQ(answer_to("stringConcat ? 'a' '" + std::string(10'000, 'a') + "'"), "unknown");
}

TEST(BuiltIns, MatchAnyPartOfAString) {
  expect_answers(R"(
    matches 'abc' 'b' -> yes
    matches 'abc' '' -> yes
    matches 'abc' '^b' -> no
    matches 'abc' '^b|c$' -> yes
    matches 'abc' '^(a|b)$' -> no
    matches 'abc' '^[^|$]{3}$' -> yes
    matches '' 'a+?' -> no
    matches '' '^\p{L}?$' -> yes
    matches 'a$' 'a\$' -> yes
    matches 'a^' '\^$' -> yes
    matches 1 '1' -> no
    matches 'a' '(^a)' -> unknown
    matches 'a' '(a$)' -> unknown
    matches 'aa' '(a)\1' -> unknown
    matches 'a' '(?i)A' -> unknown
    matches 'a' '*' -> unknown
    matches 'a' '?' -> unknown
    matches 'a' '[a' -> unknown)");
}

TEST(BuiltIns, BuildAndSplitTimes) {
  expect_answers(R"(
    date ? 2020 2 29 '' -> yes 2020-02-29^date
    date ? -44 3 15 -> yes -0044-03-15^date
    date ? 2021 2 29 -> no
    date 1600-12-31-05:30^date ? ? ? ? -> yes 1600 12 31 '-05:30'
    date 2020-02-29Z^date ? 2 ? -> yes 2020 29
    date 2020-02-29^date ? 3 ? -> no
    date 2020-02-29T00:00:00^dateTime ? ? ? -> no
    time ? 1 2 3.5 '+00:00' -> yes 01:02:03.5Z^time
    time ? 1 2 3 '.5' -> no
    time 13:00:00+01:00^time 12 0 0 'Z' -> yes
    time 13:00:00+01:00^time 13 0 0 'Z' -> no
    dateTime 1969-12-31T24:00:00+14:00^dateTime ? ? ? ? ? ? ? -> yes 1970 1 1 0 0 0 '+14:00'
    dateTime 2020-01-01T13:00:00+01:00^dateTime 2020 1 1 12 0 0 'Z' -> yes
    dateTime ? 12345 1 2 3 4 5 -> yes 12345-01-02T03:04:05^dateTime
    yearMonthDuration ? 0 14 -> yes P1Y2M^yearMonthDuration
    yearMonthDuration -P14M^duration ? ? -> yes -1 -2
    dayTimeDuration ? 0 36 0 0.5 -> yes P1DT12H0.5S^dayTimeDuration
    dayTimeDuration PT90M^duration ? ? ? ? -> yes 0 1 30 0
    dayTimeDuration P1M^duration ? ? ? ? -> no)");
}

TEST(BuiltIns, AddAndSubtractTimes) {
  expect_answers(R"(
    addYearMonthDurations ? P1Y^duration P0M^duration P1M^duration -> yes P1Y1M^yearMonthDuration
    subtractYearMonthDurations P0M^yearMonthDuration P1Y^duration P12M^duration -> yes
    addDayTimeDurations ? P1D^duration P1M^duration -> no
    subtractDayTimeDurations ? PT1H^duration P1D^duration -> yes -PT23H^dayTimeDuration
    addYearMonthDurationToDate ? 2020-01-31^date P1M^duration -> yes 2020-02-29^date
    subtractYearMonthDurationFromDate ? 2020-01-31+02:00^date P2M^duration -> yes 2019-11-30+02:00^date
    addYearMonthDurationToDateTime ? 2020-02-29T23:00:00-05:00^dateTime P1Y^duration -> yes 2021-02-28T23:00:00-05:00^dateTime
    addDayTimeDurationToDateTime ? 2020-12-31T23:00:00Z^dateTime PT2H^duration -> yes 2021-01-01T01:00:00Z^dateTime
    addDayTimeDurationToDate ? 2020-01-01^date PT47H^duration -> yes 2020-01-02^date
    subtractDayTimeDurationFromDate ? 2020-01-01^date PT1H^duration -> yes 2019-12-31^date
    subtractDayTimeDurationFromTime ? 01:00:00+03:00^time PT2H^duration -> yes 23:00:00+03:00^time
    subtractDates ? 2020-03-01^date 2020-02-01^date -> yes P29D^dayTimeDuration
    subtractDates ? 2020-03-01Z^date 2020-02-01^date -> unknown
    subtractTimes ? 12:00:00Z^time 13:00:00+01:00^time -> yes PT0S^dayTimeDuration
    subtractDateTimesYieldingDayTimeDuration ? 2020-01-02T01:00:00^dateTime 2020-01-01T00:00:00^dateTime -> yes P1DT1H^dayTimeDuration
    subtractDateTimesYieldingYearMonthDuration ? 2018-05-09T00:00:00^dateTime 2000-05-10T00:00:00^dateTime -> yes P17Y11M^yearMonthDuration
    subtractDateTimesYieldingYearMonthDuration ? 2000-05-10T00:00:00^dateTime 2018-05-10T00:00:00^dateTime -> yes -P18Y^yearMonthDuration)");
}

}  // namespace
}  // namespace sequoia::rules
