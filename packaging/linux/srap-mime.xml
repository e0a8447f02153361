<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-srap-study">
    <comment>SRAP study</comment>
    <sub-class-of type="text/plain"/>
    <icon name="srap"/>
    <glob pattern="*.srap"/>
    <glob pattern="*.srap.toml" weight="60"/>
  </mime-type>
  <mime-type type="application/x-srap-result">
    <comment>SRAP result</comment>
    <sub-class-of type="application/zip"/>
    <icon name="srap"/>
    <glob pattern="*.srapr"/>
  </mime-type>
</mime-info>
