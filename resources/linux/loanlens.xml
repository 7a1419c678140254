<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-loanlens">
    <comment>LoanLens workspace</comment>
    <comment xml:lang="zh_CN">LoanLens 工作区</comment>
    <icon name="loanlens"/>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.loanlens"/>
  </mime-type>
</mime-info>
