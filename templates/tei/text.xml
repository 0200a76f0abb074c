{# Marked text, from the tokens of builder/render/tei.py. No white space may creep in. #}

{% macro readings(claim) -%}
{% set quantity, finding = claim.quantity, site.findings[page.treatise].get(claim) %}
{% for key, reading in page.collated.readings[claim].items() if key != "edition" -%}
<rdg wit="#witness.{{ key }}" ana="#{{ reading.verdict }}"{% if reading.place %} n="{{ reading.place }}"{% endif %}>{% if reading.text %}{% for piece in reading.text.split("□") %}{% if not loop.first %}<gap reason="illegible" quantity="1" unit="chars"/>{% endif %}{{ piece }}{% endfor %}{% elif reading.verdict == "unreadable" %}<gap reason="illegible"/>{% elif not reading.recorded %}<gap reason="not-collated"/>{% endif %}</rdg>
{%- endfor -%}
<rdg type="computed" resp="#edition" ana="#{{ quantity.basis }}" n="{{ quantity.key }}">
{%- if quantity.value is string %}<name key="{{ quantity.value }}">{{ quantity.spelt }}</name>
{%- else %}<num value="{{ quantity.value }}">{{ quantity.spelt }}</num>{% endif %}</rdg>
{%- if quantity.fitted %}<note type="fitted" resp="#edition" xml:lang="en">{{ quantity.fitted }}</note>{% endif %}
{%- for dissent in (finding.dissents if finding else ()) if dissent.note -%}
<note type="{{ dissent.cause }}" resp="#edition" xml:lang="en">{{ paragraphs(dissent.note.note)|join(" ") }}
{%- if dissent.note.credit %} The place was noticed by {{ dissent.note.credit }}. The argument here is ours.{% endif %}</note>
{%- endfor %}
{%- endmacro %}

{% macro text(marked) -%}
{% for kind, it in tokens(marked) -%}
{% if kind == "shared" %}{{ it.text }}
{%- elif kind == "claim" %}<app type="claim" xml:id="{{ page.treatise }}.{{ it.id }}"><lem type="{{ page.collated.provenances[it].standing }}" ana="#{{ page.collated.readings[it].edition.verdict }}">
{%- elif kind == "/claim" %}</lem>{{ readings(it) }}</app>
{%- elif kind == "clause" %}<seg type="step" n="{{ it }}">
{%- elif kind == "/clause" %}</seg>
{%- elif kind == "doubt" %}<seg type="doubt" cert="low">
{%- elif kind == "/doubt" %}<note type="doubt" resp="#edition" xml:lang="en">{{ it }}</note></seg>
{%- elif kind == "style" %}<hi rend="{{ it }}">
{%- elif kind == "/style" %}</hi>
{%- elif kind == "struck" and it.text %}<surplus{% if not it.change.marked %} rend="unmarked"{% endif %}>{{ it.text }}</surplus>
{%- elif kind == "supplied" %}<supplied{% if not it.change.marked %} rend="unmarked"{% endif %}>{{ it.text }}</supplied>
{%- elif kind == "filled" %}<supplied reason="lost-in-copy" resp="#edition" source="{% for key in it.change.copies %}#witness.{{ key }}{{ " " if not loop.last }}{% endfor %}">{{ it.text }}</supplied>
{%- elif kind == "call" %}<ref type="note" target="#{{ page.treatise }}.{{ it.note }}">{{ it.label }}</ref>
{%- elif kind == "value" %}<seg type="computed">{{ it }}</seg>
{%- endif %}
{%- endfor %}
{%- endmacro %}
