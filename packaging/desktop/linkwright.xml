<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-linkwright">
    <comment>Linkwright puzzles</comment>
    <sub-class-of type="application/json"/>
    <icon name="linkwright"/>
    <glob pattern="*.linkwright"/>
    <magic priority="60">
      <match type="string" offset="0" value="{&quot;format&quot;: &quot;linkwright&quot;"/>
    </magic>
  </mime-type>
</mime-info>
