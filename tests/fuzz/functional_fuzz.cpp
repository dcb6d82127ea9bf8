#include "check_reader.hpp"
#include "syntax/functional/reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sequoia::fuzz::check_reader([](const auto& document, auto& ontology) { read_functional(document, ontology); }, data,
                              size);
  return 0;
}
