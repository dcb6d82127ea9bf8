"""Generated ontologies. The same arguments always give the same file."""

import random
from collections.abc import Iterable, Iterator
from pathlib import Path

NAMESPACE = "http://example.org/benchmark#"
ROLES = 12


def write(path: Path, axioms: Iterable[str]) -> None:
    with path.open("w") as file:
        file.write(f"Prefix(:=<{NAMESPACE}>)\nPrefix(owl:=<http://www.w3.org/2002/07/owl#>)\n")
        file.write("Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)\nOntology(<http://example.org/benchmark>\n")
        file.writelines(axiom + "\n" for axiom in axioms)
        file.write(")\n")


def parent(number: int) -> int:
    """The classes of each kind form a tree with five children to a node."""
    return (number - 1) // 5


def tree(kind: str, size: int) -> Iterator[str]:
    for i in range(size):
        yield f"Declaration(Class(:{kind}{i}))"
        if i > 0:
            yield f"SubClassOf(:{kind}{i} :{kind}{parent(i)})"


def el(size: int) -> Iterator[str]:
    """Like a clinical terminology: sites that are parts of each other, and findings that are defined by them."""
    rng = random.Random(1)
    sites, causes, findings = size // 4 + 2, size // 4 + 2, size // 2 + 2
    for role in ["partOf", "site", *(f"r{i}" for i in range(ROLES))]:
        yield f"Declaration(ObjectProperty(:{role}))"
    for i in range(1, ROLES):
        yield f"SubObjectPropertyOf(:r{i} :r{parent(i)})"
    yield "TransitiveObjectProperty(:partOf)"
    yield "SubObjectPropertyOf(ObjectPropertyChain(:site :partOf) :site)"
    yield from tree("Site", sites)
    yield from tree("Cause", causes)
    yield "DisjointClasses(:Site0 :Cause0 :Finding0)"
    for i in range(6, sites):
        yield f"SubClassOf(:Site{i} ObjectSomeValuesFrom(:partOf :Site{rng.randrange(i // 5)}))"
    yield "Declaration(Class(:Finding0))"
    for i in range(1, findings):
        site = f"ObjectSomeValuesFrom(:site :Site{rng.randrange(i * sites // findings + 1)})"
        cause = f"ObjectSomeValuesFrom(:r{rng.randrange(ROLES)} :Cause{rng.randrange(i * causes // findings + 1)})"
        kind = "EquivalentClasses" if rng.random() < 0.4 else "SubClassOf"
        yield f"Declaration(Class(:Finding{i}))"
        yield f"{kind}(:Finding{i} ObjectIntersectionOf(:Finding{parent(i)} {site} {cause}))"


def horn(size: int) -> Iterator[str]:
    """The EL ontology, where sites also learn from the findings at them, and functional roles merge successors."""
    yield from el(size)
    rng = random.Random(2)
    sites, causes, findings = size // 4 + 2, size // 4 + 2, size // 2 + 2
    yield "Declaration(ObjectProperty(:siteOf))"
    yield "InverseObjectProperties(:site :siteOf)"
    for i in range(ROLES - 4, ROLES):
        yield f"FunctionalObjectProperty(:r{i})"
    for i in range(size // 20):
        affected = f"ObjectSomeValuesFrom(:siteOf :Finding{rng.randrange(findings)})"
        only = f"ObjectAllValuesFrom(:r{rng.randrange(ROLES)} :Cause{rng.randrange(causes)})"
        yield f"Declaration(Class(:Affected{i}))"
        yield f"Declaration(Class(:Risk{i}))"
        yield f"EquivalentClasses(:Affected{i} ObjectIntersectionOf(:Site{rng.randrange(sites // 50 + 1)} {affected}))"
        yield f"EquivalentClasses(:Risk{i} ObjectSomeValuesFrom(:site :Affected{i}))"
        yield f"SubClassOf(:Finding{rng.randrange(findings)} {only})"


def disjunctive(size: int) -> Iterator[str]:
    """Like a menu: ingredients that their kinds cover, dishes with closed recipes, and diets defined by universals."""
    rng = random.Random(3)
    foods, dishes, diets = size // 2 + 6, size // 2 + 2, size // 50 + 2
    yield "Declaration(ObjectProperty(:has))"
    yield from tree("Food", foods)
    for i in range(parent(foods)):
        children = " ".join(f":Food{5 * i + k}" for k in range(1, 6))
        yield f"DisjointClasses({children})"
        if rng.random() < 0.3:
            yield f"SubClassOf(:Food{i} ObjectUnionOf({children}))"
    yield "Declaration(Class(:Dish))"
    for i in range(dishes):
        recipe = [f":Food{food}" for food in rng.sample(range(foods), rng.randint(2, 4))]
        parts = " ".join(f"ObjectSomeValuesFrom(:has {food})" for food in recipe)
        closure = f"ObjectAllValuesFrom(:has ObjectUnionOf({' '.join(recipe)}))"
        yield f"Declaration(Class(:Dish{i}))"
        yield f"SubClassOf(:Dish{i} ObjectIntersectionOf(:Dish {parts} {closure}))"
    for i in range(diets):
        allowed = " ".join(f":Food{food}" for food in rng.sample(range(1, min(foods, 31)), 4))
        only = f"ObjectAllValuesFrom(:has ObjectUnionOf({allowed}))"
        yield f"Declaration(Class(:Diet{i}))"
        yield f"EquivalentClasses(:Diet{i} ObjectIntersectionOf(:Dish {only}))"


def counting(number: int) -> Iterator[str]:
    """Committees whose bounds force an overlap, a majority or a contradiction."""
    yield "Declaration(ObjectProperty(:member))"
    for name in ("Lawyer", "Doctor", "Senior", "Junior", "Mixed"):
        yield f"Declaration(Class(:{name}))"
    yield "DisjointClasses(:Senior :Junior)"
    yield "ObjectPropertyRange(:member ObjectUnionOf(:Senior :Junior))"
    yield "EquivalentClasses(:Mixed ObjectSomeValuesFrom(:member ObjectIntersectionOf(:Lawyer :Doctor)))"

    def least(count: int, filler: str = "owl:Thing") -> str:
        return f"ObjectMinCardinality({count} :member {filler})"

    def most(count: int, filler: str = "owl:Thing") -> str:
        return f"ObjectMaxCardinality({count} :member {filler})"

    for n in sorted({2, max(2, number // 2), number}):
        half = n // 2
        committees = {
            "Tight": [least(half + 1, ":Lawyer"), least(n - half, ":Doctor"), most(n)],
            "Loose": [least(half, ":Lawyer"), least(n - half, ":Doctor"), most(n)],
            "Overfull": [least(half + 1, ":Senior"), least(n - half, ":Junior"), most(n)],
            "Large": [least(n), most(n - half, ":Junior")],
        }
        for name, bounds in committees.items():
            yield f"Declaration(Class(:{name}{n}))"
            yield f"SubClassOf(:{name}{n} ObjectIntersectionOf({' '.join(bounds)}))"
        yield f"Declaration(Class(:Experienced{n}))"
        yield f"EquivalentClasses(:Experienced{n} {least(half, ':Senior')})"


def copies(axioms: Iterable[str], count: int) -> Iterator[str]:
    """Each copy has names of its own."""
    for axiom in axioms:
        for copy in range(count):
            yield axiom.replace("(:", f"(:c{copy}").replace(" :", f" :c{copy}")


def assertions(count: int) -> Iterator[str]:
    """People, their employers and their friends, under a small schema."""
    rng = random.Random(4)
    people, firms = count // 3 + 1, count // 300 + 1
    yield from tree("Person", 100)
    yield "Declaration(Class(:Firm))"
    yield "Declaration(Class(:Employee))"
    yield "Declaration(ObjectProperty(:knows))"
    yield "Declaration(ObjectProperty(:worksFor))"
    yield "DisjointClasses(:Person0 :Firm)"
    yield "ObjectPropertyRange(:knows :Person0)"
    yield "ObjectPropertyRange(:worksFor :Firm)"
    yield "EquivalentClasses(:Employee ObjectSomeValuesFrom(:worksFor :Firm))"
    for i in range(people):
        yield f"ClassAssertion(:Person{rng.randrange(100)} :person{i})"
        yield f"ObjectPropertyAssertion(:worksFor :person{i} :firm{rng.randrange(firms)})"
        yield f"ObjectPropertyAssertion(:knows :person{i} :person{rng.randrange(people)})"


def staff(people: int) -> Iterator[str]:
    """People with badges and ages in a tree of units. Each has a few inferred links and values, and some a second name."""
    rng = random.Random(6)
    units = people // 20 + 1
    yield "TransitiveObjectProperty(:partOf)"
    yield "InverseObjectProperties(:worksIn :employs)"
    yield "SubObjectPropertyOf(:worksIn :memberOf)"
    yield "SubObjectPropertyOf(ObjectPropertyChain(:worksIn :partOf) :memberOf)"
    yield "InverseFunctionalObjectProperty(:wears)"
    yield "SubDataPropertyOf(:name :text)"
    yield "FunctionalDataProperty(:age)"
    for i in range(1, units):
        yield f"ObjectPropertyAssertion(:partOf :unit{i} :unit{rng.randrange(min(i, 10 if i < 100 else 100))})"
    for i in range(people):
        yield f"ObjectPropertyAssertion(:worksIn :person{i} :unit{rng.randrange(units)})"
        yield f'DataPropertyAssertion(:age :person{i} "{rng.randrange(90)}"^^xsd:integer)'
        yield f'DataPropertyAssertion(:name :person{i} "Name {i}")'
        if i % 10 == 0:
            yield f"ObjectPropertyAssertion(:wears :person{i} :badge{i})"
            yield f"ObjectPropertyAssertion(:wears :alias{i} :badge{i})"


def write_annotated(functional: Path, rdfxml: Path, size: int) -> None:
    """One ontology in two syntaxes, with full IRIs, labels and comments, as editors save the large published ones."""
    rng = random.Random(5)
    rdfs, part_of = "http://www.w3.org/2000/01/rdf-schema#", NAMESPACE + "partOf"
    with functional.open("w") as ofn, rdfxml.open("w") as xml:
        ofn.write(f"Prefix(rdfs:=<{rdfs}>)\nOntology(\nDeclaration(ObjectProperty(<{part_of}>))\n")
        xml.write(
            f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="{rdfs}"'
            f' xmlns:owl="http://www.w3.org/2002/07/owl#">\n<owl:ObjectProperty rdf:about="{part_of}"/>\n'
        )
        for i in range(1, size):
            name, above, whole = (f"{NAMESPACE}TERM_{k:07}" for k in (i, parent(i), rng.randrange(i)))
            label, comment = f"term number {i}", f"A kind of term {parent(i)} that is part of another term."
            ofn.write(
                f"Declaration(Class(<{name}>))\nSubClassOf(<{name}> <{above}>)\n"
                f"SubClassOf(<{name}> ObjectSomeValuesFrom(<{part_of}> <{whole}>))\n"
                f'AnnotationAssertion(rdfs:label <{name}> "{label}")\n'
                f'AnnotationAssertion(rdfs:comment <{name}> "{comment}")\n'
            )
            xml.write(
                f'<owl:Class rdf:about="{name}">\n  <rdfs:subClassOf rdf:resource="{above}"/>\n'
                f'  <rdfs:subClassOf>\n    <owl:Restriction>\n      <owl:onProperty rdf:resource="{part_of}"/>\n'
                f'      <owl:someValuesFrom rdf:resource="{whole}"/>\n    </owl:Restriction>\n  </rdfs:subClassOf>\n'
                f"  <rdfs:label>{label}</rdfs:label>\n  <rdfs:comment>{comment}</rdfs:comment>\n</owl:Class>\n"
            )
        ofn.write(")\n")
        xml.write("</rdf:RDF>\n")
