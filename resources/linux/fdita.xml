<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fdita+json">
    <comment>FDiTA fault tree</comment>
    <comment xml:lang="ru">Дерево отказов FDiTA</comment>
    <sub-class-of type="application/json"/>
    <icon name="fdita"/>
    <glob pattern="*.fdita"/>
  </mime-type>
</mime-info>
