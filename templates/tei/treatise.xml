{% from "tei/text.xml" import text with context %}
{% set treatise = page.collated.treatise %}
{% macro id(name) %}{{ treatise.key }}.{{ name }}{% endmacro %}
{% macro cell(pair) %}
<cell>{% if pair.chinese %}<seg type="text" xml:lang="zh-Hant">{{ text(pair.chinese) }}</seg>{% endif %}{% if pair.english %}<seg type="translation">{{ text(pair.english) }}</seg>{% endif %}</cell>
{% endmacro %}
<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
{% include "tei/header.xml" %}

<text>
<body>
<div type="introduction">
{% for paragraph in paragraphs(treatise.summary) + paragraphs(treatise.about) %}
<p>{{ paragraph }}</p>
{% endfor %}
</div>
{% for section in treatise.sections %}
<div type="section" xml:id="section.{{ section.slug }}">
<head>{{ section.title }}</head>
{% if section.chinese %}<head xml:lang="zh-Hant">{{ section.chinese }}</head>{% endif %}
{% for part in section.parts %}
{% if part.markdown is defined %}
<div type="introduction" resp="#edition">
{% for paragraph in paragraphs(part) %}
<p>{{ paragraph }}</p>
{% endfor %}
</div>
{% elif part.pairs %}
<div type="{{ part.kind }}" xml:id="{{ id(part.id) }}"{% if "editorial" in part.options %} resp="#edition"{% endif %}>
{% if "by" in part.options %}<byline>{{ part.options.by }}</byline>{% endif %}
{% for pair in part.paragraphs %}
<ab type="text" xml:lang="zh-Hant">{{ text(pair.chinese) }}</ab>
<ab type="translation">{{ text(pair.english) }}</ab>
{% endfor %}
{% if part.head %}
<table>
<head>{{ text(part.caption) }}</head>
<row role="label"{% if "head" in part.options %} resp="#edition"{% endif %}>
{% for pair in part.head %}{{ cell(pair) }}{% endfor %}
</row>
{% for row in part.rows %}
<row n="{{ row.id }}">
{% for pair in row.cells %}{{ cell(pair) }}{% endfor %}
</row>
{% endfor %}
</table>
{% endif %}
{% set found = apparatus(part) %}
{% if found.changes or found.entries or found.noted or found.slips %}
<listApp xml:lang="zh-Hant">
{% for change in found.changes %}
<app type="emendation" loc="{{ id(part.id) }}"><lem>{{ change.supplied }}</lem><rdg>{{ change.struck }}</rdg>
{%- for name in change.by %}<note type="proposer">{{ name }}</note>{% endfor %}
{%- for name in change.source %}<note type="source">{{ name }}</note>{% endfor %}
{%- for name in change.also %}<note type="also">{{ name }}</note>{% endfor %}
{%- if change.why %}<note type="reason" resp="#edition" xml:lang="en">{{ change.why }}</note>{% endif %}
{%- if change.at %}<note type="page">{{ change.at }}</note>{% endif %}</app>
{% endfor %}
{% for slip in found.slips %}
<app type="slip" loc="{{ id(part.id) }}"><lem resp="#edition">{{ slip.lemma }}</lem><rdg>{{ slip.reading }}</rdg></app>
{% endfor %}
{% for variant in found.noted %}
<app type="variant" loc="{{ id(part.id) }}"><lem>{{ variant.lemma }}</lem>
{%- for key, place in variant.witnesses.items() %}<rdg wit="#witness.{{ key }}"{% if place %} n="{{ place }}"{% endif %}>{{ variant.reading }}</rdg>{% endfor %}
{%- if variant.source %}<rdg type="reported">{{ variant.reading }}</rdg><note type="source">{{ variant.source }}</note>{% endif %}
{%- if variant.at %}<note type="page">{{ variant.at }}</note>{% endif %}
{%- if variant.note.markdown %}<note resp="#edition" xml:lang="en">{{ paragraphs(variant.note)|join(" ") }}</note>{% endif %}</app>
{% endfor %}
{% for entry in found.entries %}
<app type="variant" loc="{{ id(part.id) }}"{% if entry.row %} n="{{ entry.row }}"{% endif %}><lem>{{ entry.lemma }}</lem>
{%- for each in entry.attestations %}<rdg wit="#witness.{{ each.witness.key }}"{% if each.place %} n="{{ each.place }}"{% endif %}>{{ each.reading }}</rdg>{% endfor %}</app>
{% endfor %}
</listApp>
{% endif %}
</div>
{% endif %}
{% endfor %}
</div>
{% endfor %}
</body>
{% include "tei/commentary.xml" %}
</text>
</TEI>
