{% set treatise, edition = page.collated.treatise, site.edition %}
<teiHeader>
<fileDesc>
<titleStmt>
<title>{{ treatise.title }}</title>
<title xml:lang="zh-Hant">{{ treatise.chinese }}</title>
{% for editor in edition.editors %}
<editor>{{ editor.name }}</editor>
{% endfor %}
<respStmt xml:id="edition">
<resp>Translation, notes and computed values. The translation and notes are model-written, and have had no specialist’s review.</resp>
<name>{{ edition.title }}</name>
</respStmt>
</titleStmt>
<editionStmt><edition n="{{ edition.version }}">Version {{ edition.version }}, <date>{{ edition.date }}</date></edition></editionStmt>
<publicationStmt>
<p>Part of {{ edition.title }}{% if site.base_url %}, at <ref target="{{ site.base_url }}">{{ site.base_url }}</ref>{% endif %}{% if edition.doi %}, DOI <idno type="DOI">{{ edition.doi }}</idno>{% endif %}. The old texts are in the public domain. The transcriptions keep their makers’ terms.</p>
</publicationStmt>
<sourceDesc>
<bibl xml:lang="zh-Hant">{{ treatise.source }}</bibl>
{% if treatise.witnesses %}
<listWit>
{% for witness in treatise.witnesses %}
<witness xml:id="witness.{{ witness.key }}">{{ witness.name }} <title xml:lang="zh-Hant">{{ witness.chinese }}</title>. {{ (paragraphs(witness.about) + paragraphs(witness.credit))|join(" ") }}</witness>
{% endfor %}
</listWit>
{% endif %}
</sourceDesc>
</fileDesc>
<encodingDesc>
<editorialDecl>
<p>Each value that the text states is an <gi>app</gi> of type <val>claim</val>, in its place. Its <gi>lem</gi> is the reading text. It has a <gi>rdg</gi> for each witness, and one of type <val>computed</val> for the value that the system’s rules give, spelt as the treatise would spell it. That last is no witness.</p>
<p>The type of the <gi>lem</gi> is its standing: <val>transmitted</val> in some copy, <val>emended</val> by an earlier editor, or <val>restored</val> by us. A note of type <val>fitted</val> means that the rule was chosen to reach the text. An empty <gi>rdg</gi> is an omission. One that cannot be made out, or was not collated, holds a <gi>gap</gi>. For a witness known by a record of its readings, <att>n</att> gives the leaf or line.</p>
<p>What editors struck out is <gi>surplus</gi>, and what they added is <gi>supplied</gi>; <val>unmarked</val> means that they printed no brackets. What we supply from another copy names that copy in <att>source</att>. □ stands for what cannot be read. Emendations and verbal variants are listed after each passage or table. The witnesses were aligned by program, which in OCR can take commentary for text.</p>
</editorialDecl>
<variantEncoding method="parallel-segmentation" location="internal"/>
<variantEncoding method="location-referenced" location="internal"/>
<classDecl>
<taxonomy xml:id="verdicts">
<category xml:id="agrees"><catDesc>The reading has the computed value.</catDesc></category>
<category xml:id="differs"><catDesc>The reading has another value.</catDesc></category>
<category xml:id="absent"><catDesc>The copy has nothing here.</catDesc></category>
<category xml:id="unreadable"><catDesc>The reading’s value, or its place in the copy, is in doubt.</catDesc></category>
</taxonomy>
<taxonomy xml:id="bases">
<category xml:id="derived"><catDesc>The value follows from the givens by the treatise’s rules.</catDesc></category>
<category xml:id="given"><catDesc>The arithmetic starts from this value, and cannot confirm it.</catDesc></category>
</taxonomy>
</classDecl>
</encodingDesc>
</teiHeader>
