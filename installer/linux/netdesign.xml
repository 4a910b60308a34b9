<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-netdesign-project">
    <comment>netdesign project</comment>
    <comment xml:lang="fa">پروژهٔ netdesign</comment>
    <sub-class-of type="application/zip"/>
    <icon name="netdesign"/>
    <glob pattern="*.ndp"/>
  </mime-type>
</mime-info>
