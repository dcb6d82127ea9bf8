"""What each function returns, and the sources that it takes."""

import gzip
import os
import unittest

import sequoia_owl as owl
from common import MENU, SPECIALS, THING, new_folder, ontology


def menu(names: str) -> set[str]:
    return {"http://example.org/menu#" + name for name in names.split()}


class AnswerTest(unittest.TestCase):
    def test_each_of_equivalent_classes_speaks_for_itself(self) -> None:
        text = "EquivalentClasses(:A :B) SubClassOf(:C :B) SubClassOf(:U owl:Nothing) SubClassOf(owl:Thing :T)"
        top, ab = frozenset([THING, "urn:T"]), frozenset(["urn:A", "urn:B"])
        taxonomy = owl.classify(ontology(text))
        self.assertEqual(taxonomy.parents, {THING: set(), "urn:T": set(), "urn:A": top, "urn:B": top, "urn:C": ab})
        self.assertEqual(taxonomy.equivalents["urn:B"], {"urn:A"})
        self.assertEqual(taxonomy.equivalents["urn:T"], {THING})
        self.assertEqual(taxonomy.equivalents["urn:C"], set())
        self.assertEqual(taxonomy.unsatisfiable, {"urn:U"})

    def test_realize(self) -> None:
        (soup,) = menu("todaysSoup")
        self.assertEqual(owl.realize(MENU), {soup: menu("Gazpacho VeganDish VegetarianDish Dish") | {THING}})

    def test_entails(self) -> None:
        self.assertIs(owl.entails(SPECIALS, MENU), True)
        self.assertIs(owl.entails(MENU, SPECIALS), False)

    def test_query(self) -> None:
        self.assertEqual(owl.query(MENU, "contains some Fish"), menu("FishDish Puttanesca"))
        self.assertEqual(owl.query(MENU, "Dish", direct=True), menu("FishDish VegetarianDish"))
        self.assertEqual(owl.query(MENU, "'vegan dish'", get="instances"), menu("todaysSoup"))
        self.assertEqual(owl.query(MENU, "Fish", get="instances"), set())

    def test_odd_iris_come_back_whole(self) -> None:
        names = {"#A", "urn:(x)", "urn:owl:Thing", "urn:a\u2028b", "urn:back\\slash"}
        text = ontology(" ".join(f"SubClassOf(<{name}> :B)" for name in names))
        self.assertEqual(owl.query(text, "B"), names | {"urn:B"})
        self.assertEqual(set(owl.classify(text).parents), names | {"urn:B", THING})

    def test_explain(self) -> None:
        value = 'DataHasValue(<urn:p> "two\nSubClassOf(\\"lines\\")\n")'
        needed = [f"SubClassOf(<urn:A> {value})", "DataPropertyDomain(<urn:p> <urn:B>)"]
        text = ontology(" ".join([*needed, "SubClassOf(:B :C)", 'AnnotationAssertion(rdfs:label :A "a")']))
        self.assertCountEqual(owl.explain(text, "A SubClassOf B") or [], needed)
        self.assertEqual(owl.explain(text, "A SubClassOf A"), [])
        self.assertIsNone(owl.explain(text, "B SubClassOf A"))

    def test_explain_an_inconsistency(self) -> None:
        clash = "ClassAssertion(<http://www.w3.org/2002/07/owl#Nothing> <urn:a>)"
        self.assertEqual(owl.explain(ontology(clash + " SubClassOf(:A :B)")), [clash])
        self.assertIsNone(owl.explain(MENU))

    def test_diff(self) -> None:
        change = owl.diff(
            ontology("EquivalentClasses(:A :B)"), ontology("SubClassOf(:A :B) SubClassOf(:C owl:Nothing)")
        )
        self.assertFalse(change.same)
        self.assertEqual(change.lost.subsumptions, {("urn:B", "urn:A")})
        self.assertEqual(change.lost.equivalences, {frozenset(["urn:A", "urn:B"])})
        self.assertEqual((change.gained.classes, change.gained.unsatisfiable), ({"urn:C"}, {"urn:C"}))
        self.assertTrue(owl.diff(MENU, MENU.read_text()).same)


class SourceTest(unittest.TestCase):
    def test_all_kinds_of_source_agree(self) -> None:
        expected = owl.classify(MENU)
        self.assertEqual(owl.classify(str(MENU)), expected)
        self.assertEqual(owl.classify(MENU.read_text()), expected)
        self.assertEqual(owl.classify(gzip.compress(MENU.read_bytes())), expected)

    def test_a_list_is_one_ontology(self) -> None:
        parts = [ontology("SubClassOf(:A :B)"), ontology("SubClassOf(:B :C)")]
        self.assertEqual(owl.query(parts, "C"), {"urn:A", "urn:B", "urn:C"})

    def test_a_path_may_look_like_a_flag(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(new_folder(self))
        for name in ("-", "--version"):
            with open(name, "w") as file:
                file.write(ontology("SubClassOf(:A :B)"))
            self.assertEqual(owl.classify(name).parents["urn:A"], {"urn:B"})

    def test_text_is_not_decoded_again(self) -> None:
        text = """<?xml version="1.0" encoding="ISO-8859-1"?>
            <Ontology xmlns="http://www.w3.org/2002/07/owl#"><Declaration><Class IRI="urn:é"/></Declaration>
            </Ontology>"""
        self.assertIn("urn:é", owl.classify(text).parents)

    def test_a_catalog_supplies_the_imports_of_text(self) -> None:
        catalog = new_folder(self) / "catalog.xml"
        catalog.write_text(f"""<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
            <uri name="http://example.org/menu" uri="{MENU.as_uri()}"/></catalog>""")
        self.assertEqual(owl.classify(SPECIALS.read_text(), catalog=catalog).unsatisfiable, menu("Caesar CaesarWrap"))
