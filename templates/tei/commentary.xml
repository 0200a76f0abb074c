{# The edited commentary, after the treatise. No white space may creep into its marked text. #}
{% set commentary, key = site.commentaries.get(page.treatise), page.treatise %}
{% macro claim_end(each, others) -%}
{% set quantity = each.claim.quantity %}
</lem>{% for reading in others %}<rdg wit="#witness.{{ reading.witness }}" ana="#{{ reading.verdict }}">{{ reading.text }}</rdg>{% endfor -%}
<rdg type="computed" resp="#edition" ana="#{{ quantity.basis }}" n="{{ quantity.key }}">
{%- if quantity.value is string %}<name key="{{ quantity.value }}">{{ quantity.spelt }}</name>
{%- else %}<num value="{{ quantity.value }}">{{ quantity.spelt }}</num>{% endif %}</rdg>
{%- if each.cause %}<note type="{{ each.option("cause") }}" resp="#edition" xml:lang="en">{{ each.option("why") }}</note>{% endif %}</app>
{%- endmacro %}
{% macro marked(gloss, words) -%}
{% for kind, it in note_tokens(page, commentary, gloss, words) -%}
{% if kind == "text" %}{{ it }}
{%- elif kind == "claim" %}<app type="claim" subtype="{{ it[0].kind }}" xml:id="{{ key }}.{{ it[0].claim.id }}"><lem ana="#{{ it[0].reading.verdict }}">
{%- elif kind == "/claim" %}{{ claim_end(*it) }}
{%- elif kind == "mending" %}<choice><sic>{{ it.slip }}</sic><corr resp="#edition"{% if "from" in it %} source="#witness.{{ it["from"].split(",")|join(" #witness.") }}"{% endif %}>
{%- elif kind == "/mending" %}</corr></choice>
{%- elif kind == "style" %}<hi rend="{{ it }}">
{%- elif kind == "/style" %}</hi>
{%- endif %}
{%- endfor %}
{%- endmacro %}
{% if commentary and commentary.pages %}
<back>
<div type="commentary">
<head>The commentary</head>
{% for paragraph in (paragraphs(commentary.source.about) if commentary.source.about else ()) %}
<p>{{ paragraph }}</p>
{% endfor %}
<p>Each note points with <att>corresp</att> to the passage or table that it glosses. A checked number is an <gi>app</gi>, as in the treatise, whose subtype says how it is counted. Our mendings are <gi>corr</gi>; one with no <att>source</att> follows no copy.</p>
{% for copy in commentary.source.copies.values() if not commentary.treatise.witness(copy.key) %}
{{ "<listWit>"|safe if loop.first }}<witness xml:id="witness.{{ copy.key }}">{{ copy.name }}. {{ paragraphs(copy.about)|join(" ") }}</witness>{{ "</listWit>"|safe if loop.last }}
{% endfor %}
{% for gloss in commentary.claims %}
{% set block = commentary.targets[gloss.on].block %}
<div type="gloss" xml:id="{{ key }}.{{ gloss.id }}"{% if block.pairs %} corresp="#{{ key }}.{{ block.id }}"{% endif %}>
{% if gloss.lemma %}<head type="lemma" xml:lang="zh-Hant">{{ gloss.lemma }}</head>{% endif %}
<byline>{{ gloss.by.chinese }}</byline>
{% for pair in gloss.paragraphs %}
<ab type="gloss" xml:lang="zh-Hant">{{ marked(gloss, pair.chinese) }}</ab>
<ab type="translation">{{ marked(gloss, pair.english) }}</ab>
{% endfor %}
<note type="lines" resp="#edition">{{ gloss.options.lines }}</note>
{% if gloss.remark %}<note type="remark" resp="#edition">{{ paragraphs(gloss.remark)|join(" ") }}</note>{% endif %}
</div>
{% endfor %}
{% for decided in commentary.disputes %}
<div type="dispute" xml:id="{{ key }}.{{ decided.dispute.id }}" resp="#edition" corresp="{% for side in decided.sides %}#{{ key }}.{{ side.claim.id }}{{ " " if not loop.last }}{% endfor %}">
<p>{{ paragraphs(decided.dispute.account)|join(" ") }}</p>
</div>
{% endfor %}
</div>
</back>
{% endif %}
