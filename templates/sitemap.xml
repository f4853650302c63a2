<?xml version="1.0" encoding="UTF-8"?>{% load calculators %}{% all_calculators as calculators %}
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>{{ origin }}/</loc></url>
{% for each in calculators %}<url><loc>{{ origin }}/{{ each.slug }}/</loc></url>
{% endfor %}<url><loc>{{ origin }}/materials/</loc></url>
<url><loc>{{ origin }}/method/</loc></url>
</urlset>
