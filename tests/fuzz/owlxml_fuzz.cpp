#include "check_reader.hpp"
#include "syntax/owlxml/reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sequoia::fuzz::check_reader([](const auto& document, auto& ontology) { read_owlxml(document, ontology); }, data,
                              size);
  return 0;
}
