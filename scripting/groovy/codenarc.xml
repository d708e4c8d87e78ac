<?xml version="1.0" encoding="UTF-8"?>
<ruleset xmlns="http://codenarc.org/ruleset/1.0">
  <description>The rules for every Groovy file of the project.</description>
  <ruleset-ref path="rulesets/basic.xml"/>
  <ruleset-ref path="rulesets/braces.xml"/>
  <ruleset-ref path="rulesets/exceptions.xml"/>
  <ruleset-ref path="rulesets/groovyism.xml"/>
  <ruleset-ref path="rulesets/imports.xml">
    <exclude name="MisorderedStaticImports"/>
  </ruleset-ref>
  <ruleset-ref path="rulesets/unnecessary.xml">
    <!-- A script's words are calls in a row on one delegate, and its variables may be typed for the reader. -->
    <exclude name="UnnecessaryObjectReferences"/>
    <exclude name="UnnecessaryCast"/>
  </ruleset-ref>
  <ruleset-ref path="rulesets/unused.xml"/>
  <ruleset-ref path="rulesets/formatting.xml">
    <rule-config name="SpaceAroundMapEntryColon">
      <property name="characterAfterColonRegex" value="\s"/>
    </rule-config>
    <exclude name="ClassEndsWithBlankLine"/>
    <exclude name="ClassStartsWithBlankLine"/>
  </ruleset-ref>
</ruleset>
